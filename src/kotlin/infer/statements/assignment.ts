/** `a = b` and `a[i] = b`. */
import { overriddenBy } from '../../symbols/members';
import { isVisible } from '../../symbols/visibility';
import { hasModifier, unwrap, type Assignment, type Expression, type Span } from '../../syntax/ast';
import { approximateDown } from '../../types/approximation';
import { isNothing } from '../../types/builtins';
import { mayBeNull } from '../../types/nullability';
import { isSubtype } from '../../types/subtyping';
import type { CallableSymbol, VariableSymbol, Visibility } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { Body } from '../body';
import { recordingAt } from '../calls/commit';
import { resolveAccess } from '../expressions/access';
import { checkExpected, placeOfMismatch } from '../expressions/expected';
import { record, resolveArgument, resolveExpression, resolveValue } from '../expressions/expression';
import { callIndexed, indexSite, resolveIndexing } from '../expressions/invocation';
import type { VariableAccess } from '../expressions/reads';
import { Flow, Value } from '../flow/flow';
import { VALUE, expecting, type Operand } from '../operand';

export function resolveAssignment(body: Body, { target: written, value }: Assignment): void {
  const target = unwrap(written);
  if (target.kind === 'index') {
    const indexing = resolveIndexing(body, target);
    callIndexed(body, indexSite(target, indexing, resolveArgument(body, value)), VALUE, recordingAt(body, target));
    return;
  }
  const access = resolveTarget(body, written);
  const { variable } = access;
  if (variable) record(body, target, { type: variable.type });
  body.semantics.smartCasts.delete(target);
  // The value of `a?.b = value` is evaluated only if `a` is not null.
  const skipped = target.kind === 'member' && target.safe ? body.flow : undefined;
  if (skipped) body.flow = skipped.assume(access.value, 'notNull');
  const operand = resolveExpression(body, value, {
    kind: 'value',
    expected: expecting(variable && writeType(variable.type)).expected,
    hint: 'assignment',
  });
  if (variable) store(body, access, operand, placeOfMismatch(body, value));
  else reportNoVariable(body, access, written);
  if (skipped) body.flow = Flow.join([skipped, body.flow]);
}

/** The left side of an assignment, read as a variable if it is one. */
export function resolveTarget(body: Body, written: Expression): VariableAccess {
  const target = unwrap(written);
  if (target.kind !== 'name' && target.kind !== 'member') return resolveValue(body, written);
  const access = resolveAccess(body, target, VALUE);
  access.expression = target;
  record(body, target, access);
  record(body, written, access);
  return access;
}

export function reportNoVariable(body: Body, { type }: Operand, at: Span): void {
  if (type.kind !== 'error')
    body.reporter.error('VARIABLE_EXPECTED', at, 'Only a variable, a property or `a[i]` can be assigned.');
}

/** Only what fits every type that a projection may stand for can be written. */
export function writeType(type: Type): Type {
  return approximateDown(type, { captures: 'all' });
}

/** Checks a value against the variable that takes it, and tells the flow. */
export function store(
  body: Body,
  { variable, expression }: VariableAccess,
  operand: Operand,
  at: Span,
  code?: string,
): void {
  if (!variable || !expression) return;
  const { symbol, slot, receiver } = variable;
  const expected = writeType(variable.type);
  const { declaration } = symbol;
  const ref = symbol.source.origin === 'user' && declaration && 'type' in declaration ? declaration.type : undefined;
  const call = body.semantics.calls.get(expression);
  const isSealedOff = isNothing(expected) && !isNothing(variable.type) && !isNothing(operand.type);
  const fits =
    (isSealedOff && (!operand.expression || !!symbol.receiverType)) ||
    checkExpected(body, operand, expected, { role: 'assignment', at, ref, call, subject: symbol.name, code });
  if (fits && isSealedOff) {
    const message = `\`${symbol.name}\` cannot be set through a projection: its exact type is unknown, so no value is sure to fit.`;
    body.reporter.error('SETTER_PROJECTED_OUT', expression, message);
  }
  const visibility = setterVisibility(symbol);
  if (
    visibility &&
    call?.applicable &&
    !isVisible(
      symbol,
      body.scope,
      expression.kind === 'member' && expression.receiver.kind === 'super' ? undefined : receiver?.type,
      visibility,
    )
  ) {
    body.reporter.error(
      'INVISIBLE_SETTER',
      expression,
      `The setter of \`${symbol.name}\` is ${visibility}, so it cannot be assigned from here.`,
    );
  }
  if (!slot) return;
  const isTracked =
    symbol.variableKind === 'local' ? !(declaration?.kind === 'property' && declaration.delegate) : !symbol.mutable;
  const value = isTracked ? valueToHold(symbol, operand) : new Value(true);
  body.flow = body.flow.bind(slot, value);
  const narrows =
    !isSubtype(variable.type, operand.type) || (mayBeNull(variable.type) && operand.type.kind === 'flexible');
  if (narrows && isTracked) body.flow = body.flow.withType(value, operand.type);
  if (isTracked) noteEnumEntry(body, value, operand);
  body.afterWrites?.push(body.flow);
}

const RESTRICTIONS = ['private', 'protected', 'internal'] as const;

/** Nothing if the setter is as visible as the property. An override that says nothing keeps what it inherits. */
function setterVisibility(symbol: CallableSymbol): Visibility | undefined {
  const setter = symbol.declaration?.kind === 'property' ? symbol.declaration.setter : undefined;
  if (setter?.modifiers.length) return RESTRICTIONS.find((keyword) => hasModifier(setter, keyword));
  if (!symbol.has('override') || symbol.has('public')) return undefined;
  const inherited = overriddenBy(symbol).map((base) => setterVisibility(base.symbol));
  return inherited.every(Boolean) ? inherited[0] : undefined;
}

/** After `state = State.IDLE`, a `when` over `state` has one case. */
export function noteEnumEntry(body: Body, value: Value, { type, expression }: Operand): void {
  const isEnum = expression && type.kind === 'class' && type.symbol.classKind === 'enum';
  const symbol = isEnum ? body.semantics.calls.get(expression)?.symbol : undefined;
  if (symbol?.kind === 'variable' && symbol.variableKind === 'enumEntry') body.flow = body.flow.withCase(value, symbol);
}

/** A variable shares the value of what it is given, unless that could change under it. */
export function valueToHold({ mutable }: VariableSymbol, { value, instability }: Operand): Value {
  // Only a `val` remembers what a condition or a safe call implies.
  if (!value || instability || (mutable && !value.named)) return new Value(true);
  value.shared ||= value.named;
  return value;
}
