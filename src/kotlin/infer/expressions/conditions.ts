/** Boolean expressions that teach the flow analysis something: `&&`, `||`, `!` and equality. */
import { classMembers } from '../../symbols/members';
import { unwrap, type BinaryExpression, type Expression } from '../../syntax/ast';
import { anyType, booleanType, isClass, nullableAnyType } from '../../types/builtins';
import { classBoundsOf } from '../../types/hierarchy';
import { mayBeNull } from '../../types/nullability';
import type { Type } from '../../types/type';
import type { Body } from '../body';
import { isSealedCase } from '../flow/exhaustiveness';
import { Flow, Value, type Excluded } from '../flow/flow';
import type { Operand } from '../operand';
import { resolveCondition, resolveValue } from './expression';

const COMPARED_BY_VALUE = /^(String|Char|Boolean|Byte|Short|Int|Long)$/;

export interface Test {
  whenTrue(flow: Flow): Flow;
  whenFalse(flow: Flow): Flow;
}

export function testOperand({ whenTrue, whenFalse }: Test, negated: boolean): Operand {
  const implies = negated ? { true: whenFalse, false: whenTrue } : { true: whenTrue, false: whenFalse };
  return { type: booleanType(), value: new Value(false, implies) };
}

function isLiteral(expression: Expression, value: boolean): boolean {
  const node = unwrap(expression);
  return node.kind === 'boolean' && node.value === value;
}

export function resolveLogical(body: Body, { left, right, operator }: BinaryExpression): Operand {
  const [goesOn, decides] = operator === '&&' ? (['true', 'false'] as const) : (['false', 'true'] as const);
  const first = resolveCondition(body, left).value;
  const decidedEarly = body.flow.assume(first, decides);
  body.flow = body.flow.assume(first, goesOn);
  const second = resolveCondition(body, right).value;
  const both = body.flow.assume(second, goesOn);
  const deciding = (operand: Expression, path: Flow): Flow =>
    isLiteral(operand, goesOn === 'true') ? path.unreachable() : path;
  const either = Flow.join([deciding(left, decidedEarly), deciding(right, body.flow.assume(second, decides))]);
  const after = (body.flow = Flow.join([decidedEarly, body.flow]));
  // Tested at once, the outcome keeps the assignments of its own path too.
  const as =
    (path: Flow) =>
    (flow: Flow): Flow =>
      flow === after ? path : flow.withFactsOf(path);
  return testOperand({ whenTrue: as(both), whenFalse: as(either) }, operator === '||');
}

/** The right side of a comparison is the argument of `equals`. */
export function resolveCompared(body: Body, expression: Expression): Operand {
  return resolveValue(body, expression, expression.kind === 'call' ? nullableAnyType() : undefined);
}

export function resolveEquality(body: Body, { left, right, operator }: BinaryExpression): Operand {
  const test = equalityTest(body, resolveValue(body, left), resolveCompared(body, right), operator.length === 3);
  return testOperand(test, operator.startsWith('!'));
}

/** Whether `==` on this type can hold only of values of the same class. */
function hasPlainEquals(type: Type): boolean {
  return classBoundsOf(type).some(({ symbol }) => {
    if (symbol.classKind === 'enum' || (symbol.source.packageName === 'kotlin' && COMPARED_BY_VALUE.test(symbol.name)))
      return true;
    const [equals] = classMembers(symbol, 'equals');
    return (
      symbol.modality === 'final' &&
      !symbol.has('data') &&
      !symbol.has('value') &&
      equals?.symbol.owner === anyType().symbol
    );
  });
}

export function equalityTest(body: Body, a: Operand, b: Operand, byReference: boolean): Test {
  const identity = byReference || hasPlainEquals(a.type);
  const [forward, backward] = [oneSided(body, a, b, identity), oneSided(body, b, a, identity)];
  return {
    whenTrue: (flow) => backward.whenTrue(forward.whenTrue(flow)),
    whenFalse: (flow) => backward.whenFalse(forward.whenFalse(flow)),
  };
}

/** What comparing with `other` shows about `subject`. */
function oneSided(body: Body, subject: Operand, other: Operand, identity: boolean): Test {
  const { value } = subject;
  if (
    isClass(other.declaredType ?? other.type, 'kotlin.Nothing') ||
    (isClass(other.type, 'kotlin.Nothing') && mayBeNull(other.type))
  ) {
    return { whenTrue: (flow) => flow.assume(value, 'null'), whenFalse: (flow) => flow.assume(value, 'notNull') };
  }
  const constant = constantOf(body, other);
  const isBoolean = typeof constant === 'boolean';
  return {
    whenTrue(flow) {
      const known = mayBeNull(other.type) || other.type.kind === 'flexible' ? flow : flow.assume(value, 'notNull');
      if (isBoolean) return known.assume(value, constant ? 'true' : 'false').without(value, !constant);
      const isCase = constant && (constant.kind === 'variable' || isSealedCase(constant));
      const narrowed = isCase ? known.withCase(value, constant) : known;
      return identity ? narrowed.withType(value, other.type) : narrowed;
    },
    whenFalse(flow) {
      const known = isBoolean && !mayBeNull(subject.type) ? flow.assume(value, constant ? 'false' : 'true') : flow;
      return constant === undefined ? known : known.without(value, constant);
    },
  };
}

function constantOf(body: Body, { expression }: Operand): Excluded | undefined {
  const node = expression && unwrap(expression);
  if (!node) return undefined;
  if (node.kind === 'boolean') return node.value;
  const symbol = body.semantics.calls.get(node)?.symbol;
  if (symbol?.kind === 'variable' && symbol.variableKind === 'enumEntry') return symbol;
  const qualifier = body.semantics.qualifiers.get(node);
  return qualifier?.classifier?.kind === 'class' ? qualifier.object : undefined;
}
