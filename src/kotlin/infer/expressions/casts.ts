/** `is` and `as`: their types, bare ones included, and the smart casts that they give. */
import type { Finding } from '../../symbols/reporter';
import { ownTypeParameterCount, resolveClassifier } from '../../symbols/resolve-named-type';
import { resolveType } from '../../symbols/resolve-type';
import type * as ast from '../../syntax/ast';
import { unwrap } from '../../syntax/ast';
import { isNullableAny } from '../../types/builtins';
import { ancestorsOf, classBoundsOf } from '../../types/hierarchy';
import { isMarkedNullable, mayBeNull, withNullability } from '../../types/nullability';
import type { ClassSymbol, TypeAliasSymbol, TypeParameterSymbol } from '../../types/symbol';
import { classType, ERROR_TYPE, lowerBound, type ClassType, type Type, type TypeArgument } from '../../types/type';
import type { Body } from '../body';
import { isSealedCase } from '../flow/exhaustiveness';
import { Value, type Flow } from '../flow/flow';
import type { Operand } from '../operand';
import { testOperand, type Test } from './conditions';
import { resolveExpression, resolveValue } from './expression';

export function resolveIs(body: Body, expression: ast.IsExpression): Operand {
  return testOperand(instanceTest(body, resolveValue(body, expression.operand), expression.type), expression.negated);
}

export function instanceTest(body: Body, subject: Operand, ref: ast.TypeRef): Test {
  const type = resolveTarget(body, ref, subject);
  if (type.kind === 'error') renameEnumEntryError(body, ref);
  const { value } = subject;
  return {
    whenTrue(flow) {
      const isCase = type.kind === 'class' && isSealedCase(type.symbol);
      return assumeInstance(isCase ? flow.withCase(value, type.symbol) : flow, value, type);
    },
    whenFalse(flow) {
      const rest = isMarkedNullable(type) ? flow.assume(value, 'notNull') : flow;
      return type.kind === 'class' ? rest.without(value, type.symbol) : rest;
    },
  };
}

function renameEnumEntryError({ reporter }: Body, ref: ast.TypeRef): void {
  const isEntry = ({ code, start }: Finding): boolean =>
    code === 'ENUM_ENTRY_AS_TYPE' && ref.start <= start && start < ref.end;
  if (!reporter.findings.some(isEntry)) return;
  reporter.retract(isEntry);
  reporter.error(
    'IS_ENUM_ENTRY',
    ref,
    'An enum entry is a value, not a type. Compare with `==`, or leave out the `is`.',
  );
}

function assumeInstance(flow: Flow, value: Value | undefined, type: Type): Flow {
  if (isNullableAny(type)) return flow;
  return (mayBeNull(type) || type.kind === 'error' ? flow : flow.assume(value, 'notNull')).withType(value, type);
}

export function resolveCast(body: Body, { operand: inner, type: ref, safe }: ast.CastExpression): Operand {
  const hint = unwrap(inner).kind === 'call' && !bareType(body, ref) ? resolveType(ref, body.scope) : undefined;
  const operand = resolveExpression(body, inner, {
    kind: 'value',
    hint: 'cast',
    expected: hint && safe ? withNullability(hint, true) : hint,
  });
  const type = resolveTarget(body, ref, operand);
  const { value } = operand;
  if (!safe) {
    body.flow = assumeInstance(body.flow, value, type);
    if (!value || !mayBeNull(type)) return { type };
    return { type, value: new Value(false, { notNull: (flow) => flow.assume(value, 'notNull') }) };
  }
  const notNull = (flow: Flow): Flow => assumeInstance(flow.assume(value, 'notNull'), value, type);
  return { type: withNullability(type, true), value: new Value(false, { notNull }) };
}

/** A generic class or alias that is written without its arguments, perhaps with a `?`. */
function bareType(
  body: Body,
  ref: ast.TypeRef,
): { named: ast.NamedTypeRef; generic: ClassSymbol | TypeAliasSymbol } | undefined {
  const named = ref.kind === 'nullableType' ? ref.inner : ref;
  if (named.kind !== 'namedType' || named.segments.some((segment) => segment.args)) return undefined;
  const generic = resolveClassifier(named.segments, body.scope);
  if (generic.kind === 'error' || generic.kind === 'typeParameter') return undefined;
  const outer = named.segments.length > 1 && generic.has('inner') ? generic.owner : undefined;
  return ownTypeParameterCount(generic) > 0 || (outer && ownTypeParameterCount(outer) > 0)
    ? { named, generic }
    : undefined;
}

/** `is List` on a `Collection<Dog>` means `is List<Dog>`. */
function resolveTarget(body: Body, ref: ast.TypeRef, subject: Operand): Type {
  const bare = bareType(body, ref);
  if (bare) {
    const { named, generic } = bare;
    const inferred =
      inferArguments(generic, subject.type) ?? (subject.declaredType && inferArguments(generic, subject.declaredType));
    if (!inferred && subject.type.kind !== 'error') {
      const stars = generic.typeParameters.map(() => '*').join(', ');
      const message = `\`${generic.name}\` needs type arguments here. Write \`${generic.name}<${stars}>\` if they do not matter.`;
      body.reporter.error('NO_TYPE_ARGUMENTS_ON_RHS', named, message);
    }
    body.semantics.typeRefs.set(named, inferred ?? (subject.type.kind === 'error' ? subject.type : ERROR_TYPE));
  }
  return resolveType(ref, body.scope);
}

function inferArguments(symbol: ClassSymbol | TypeAliasSymbol, subject: Type): Type | undefined {
  if (symbol.kind === 'typeAlias') {
    const { expansion } = symbol;
    return expansion.kind === 'class' && passesParametersOn(expansion)
      ? inferArguments(expansion.symbol, subject)
      : undefined;
  }
  // The bounds of a type parameter are not looked at.
  const known = subject.kind === 'intersection' ? subject.parts : [lowerBound(subject)];
  for (const bound of known.filter(({ kind }) => kind !== 'parameter').flatMap(classBoundsOf)) {
    const found = new Map<TypeParameterSymbol, TypeArgument>();
    ancestorsOf(symbol)
      .get(bound.symbol)?.[0]
      .args.forEach((pattern, i) => match(pattern, bound.args[i], found));
    const args = symbol.typeParameters.flatMap((parameter) => found.get(parameter) ?? []);
    if (args.length === symbol.typeParameters.length) return classType(symbol, args);
  }
  return undefined;
}

/** Only an alias that hands each argument over as it is can be left bare. */
function passesParametersOn({ args }: ClassType): boolean {
  const parameters = args.flatMap(({ type }) => (type?.kind === 'parameter' ? [type.symbol] : []));
  return new Set(parameters).size === args.length;
}

function match(pattern: TypeArgument, actual: TypeArgument, found: Map<TypeParameterSymbol, TypeArgument>): void {
  const shape = pattern.type && lowerBound(pattern.type);
  if (shape?.kind === 'parameter' && !found.has(shape.symbol)) {
    found.set(
      shape.symbol,
      shape.nullable && actual.type ? { ...actual, type: withNullability(actual.type, false) } : actual,
    );
  }
  const given = actual.type && lowerBound(actual.type);
  if (shape?.kind === 'class' && given?.kind === 'class' && shape.symbol === given.symbol) {
    shape.args.forEach((nested, i) => match(nested, given.args[i], found));
  }
}
