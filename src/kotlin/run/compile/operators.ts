/** Binary operators that are more than a call, and conditions. */
import type { ResolvedCall } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { unwrap } from '../../syntax/ast';
import { primitiveOf, type Erasure } from '../runtime/erasure';
import type { Code, Label } from '../runtime/frame';
import { identical, startEquals } from '../runtime/protocols';
import { Boxed } from '../runtime/values';
import type { Builder } from './builder';
import { compileCall } from './calls';
import { compileAs, compileExpression } from './expressions';
import { identityTest } from './identity';
import { booleanErasure, coerce, constant, inOrder, inSlot, intErasure, saved, type Operand } from './operand';
import { comparison, isPrimitiveMember } from './primitives';
import { compileTemplate } from './strings';

export function compileBinary(b: Builder, expression: ast.BinaryExpression): Operand {
  const { left, operator, right } = expression;
  const side = (operand: ast.Expression): Side => ({
    compile: () => compileExpression(b, operand),
    type: b.erasureOf(operand),
  });
  switch (operator) {
    case '&&':
    case '||':
      return compileLogical(b, expression);
    case '==':
    case '!=':
      return negatedIf(operator === '!=', compileEquality(b, side(left), side(right)));
    case '===':
    case '!==': {
      const [{ code: first }, { code: second }] = inOrder(b, [side(left).compile, side(right).compile]);
      const isSame = identityTest(b, left, right);
      return negatedIf(
        operator === '!==',
        condition((frame) => isSame(first(frame), second(frame))),
      );
    }
    case 'in':
    case '!in':
      return negatedIf(operator === '!in', compileContains(b, b.callAt(expression), side(left), right, left));
    case '<':
    case '<=':
    case '>':
    case '>=':
      return compileComparison(b, expression, operator);
    default: {
      const call = b.callAt(expression);
      return isConcatenation(call) ? compileTemplate(b, [left, right]) : compileCall(b, call);
    }
  }
}

function isConcatenation({ symbol }: ResolvedCall): boolean {
  return symbol.name === 'plus' && symbol.owner?.qualifiedName === 'kotlin.String';
}

export function condition(code: Code): Operand {
  return { code, type: booleanErasure() };
}

export function negatedIf(negated: boolean, operand: Operand): Operand {
  const { code } = coerce(operand, booleanErasure());
  return condition(negated ? (frame) => code(frame) !== true : code);
}

export function compileNot(b: Builder, expression: ast.UnaryExpression): Operand | undefined {
  if (!isBooleanNot(b, expression)) return undefined;
  return negatedIf(true, compileExpression(b, expression.operand));
}

function isBooleanNot(b: Builder, expression: ast.UnaryExpression): boolean {
  return expression.operator === '!' && isPrimitiveMember(b.callAt(expression).symbol);
}

/** Jumps to `target` if the condition has the value `when`. */
export function compileBranch(b: Builder, test: ast.Expression, when: boolean, target: Label): void {
  const expression = unwrap(test);
  if (expression.kind === 'unary' && isBooleanNot(b, expression)) {
    compileBranch(b, expression.operand, !when, target);
  } else if (expression.kind === 'binary' && (expression.operator === '&&' || expression.operator === '||')) {
    const decisive = expression.operator === '||';
    const end = b.newLabel();
    compileBranch(b, expression.left, decisive, decisive === when ? target : end);
    compileBranch(b, expression.right, when, target);
    b.place(end);
  } else {
    b.withTemporaries(() => b.jumpWhen(when, compileAs(b, test, booleanErasure()).code, target));
  }
}

function compileLogical(b: Builder, expression: ast.BinaryExpression): Operand {
  const slot = b.newSlot();
  const end = b.newLabel();
  b.store(slot, () => false);
  compileBranch(b, expression, false, end);
  b.store(slot, () => true);
  b.place(end);
  return inSlot(slot, booleanErasure());
}

/** One side of an operator, with its Kotlin type. */
export interface Side {
  compile: () => Operand;
  type: Erasure;
}

export function compileEquality(b: Builder, left: Side, right: Side): Operand {
  const unboxed = primitiveOf(left.type) && primitiveOf(left.type) === primitiveOf(right.type);
  const [first, second] = inOrder(
    b,
    [left, right].map((side) => () => (unboxed ? coerce(side.compile(), side.type) : side.compile())),
  );
  const [x, y] = [first.code, second.code];
  const kinds = [left, right].map(({ type }) => type.cls.primitive);
  if (kinds.every((kind) => kind === 'Double' || kind === 'Float')) {
    // Only where both are known to be floating point does `==` follow IEEE 754.
    return condition((frame) => {
      const [p, q] = [x(frame), y(frame)];
      return p instanceof Boxed && q instanceof Boxed ? p.value === q.value : p === q;
    });
  }
  const withNull = [left, right].some(({ type }) => type.cls.name === 'kotlin.Nothing');
  const leftClass = first.type.cls;
  if (
    withNull ||
    leftClass.primitive === 'Int' ||
    leftClass.name === 'kotlin.String' ||
    leftClass.symbol?.classKind === 'enum'
  ) {
    return condition((frame) => x(frame) === y(frame));
  }
  if (leftClass.primitive) return condition((frame) => identical(x(frame), y(frame)));
  const at = first.at ?? 0;
  const slot = b.call((frame) => {
    const [p, q] = [x(frame), y(frame)];
    frame.at = at;
    return startEquals(p, q);
  });
  return inSlot(slot, booleanErasure());
}

function compileComparison(b: Builder, expression: ast.BinaryExpression, operator: ast.ComparisonOperator): Operand {
  const call = b.callAt(expression);
  if (!isPrimitiveMember(call.symbol)) {
    return condition(comparison(operator, coerce(compileCall(b, call), intErasure()), constant(0, intErasure())));
  }
  const [left, right] = inOrder(
    b,
    [expression.left, expression.right].map(
      (side) => () => compileAs(b, side, { ...b.erasureOf(side), nullable: false }),
    ),
  );
  return condition(comparison(operator, left, right));
}

/** `elementNode` is absent for the `in` of a `when`, whose element is the subject. */
export function compileContains(
  b: Builder,
  call: ResolvedCall,
  element: Side,
  container: ast.Expression,
  elementNode: ast.Expression | undefined,
): Operand {
  const range = simpleRange(b, container);
  if (range && range.step > 0 && primitiveOf(element.type) === range.type.cls.primitive) {
    const [from, to, value] = [range.from, range.to, undefined].map((bound) =>
      saved(b, bound ? compileAs(b, bound, range.type) : coerce(element.compile(), range.type)),
    );
    const above = comparison('<=', from, value);
    const below = comparison(range.inclusive ? '<=' : '<', value, to);
    return condition((frame) => above(frame) && below(frame));
  }
  const argument = call.args[0]?.expression;
  if (argument && argument === elementNode) return compileCall(b, call);
  const supplied = { args: [element.compile] };
  return compileCall(b, { ...call, args: call.args.map((entry) => ({ ...entry, expression: undefined })) }, supplied);
}

export interface SimpleRange {
  from: ast.Expression;
  to: ast.Expression;
  inclusive: boolean;
  step: 1 | -1;
  type: Erasure;
}

/** A range of `Int`s or `Char`s that is written out, so that no object is needed for it. */
export function simpleRange(b: Builder, written: ast.Expression): SimpleRange | undefined {
  const expression = unwrap(written);
  if (expression.kind !== 'binary' && expression.kind !== 'infix') return undefined;
  const symbol = b.semantics.calls.get(expression)?.symbol;
  if (
    !symbol ||
    symbol.source.origin === 'user' ||
    !['rangeTo', 'rangeUntil', 'until', 'downTo'].includes(symbol.name)
  ) {
    return undefined;
  }
  const type = b.erasureOf(expression.left);
  const kind = primitiveOf(type);
  if ((kind !== 'Int' && kind !== 'Char') || kind !== primitiveOf(b.erasureOf(expression.right))) return undefined;
  const inclusive = symbol.name === 'rangeTo' || symbol.name === 'downTo';
  return { from: expression.left, to: expression.right, inclusive, step: symbol.name === 'downTo' ? -1 : 1, type };
}
