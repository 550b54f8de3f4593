/**
 * `===` on boxed numbers and on strings. They have no identity in the interpreter, so the compiler follows each side
 * back through `val`s to where its object was made. Where it cannot tell, equal values count as the same object.
 */
import type * as ast from '../../syntax/ast';
import { unwrap } from '../../syntax/ast';
import { toNumber, type Numeric } from '../runtime/conversions';
import { erase, primitiveOf } from '../runtime/erasure';
import { identical } from '../runtime/protocols';
import { Boxed, type Value } from '../runtime/values';
import type { Builder } from './builder';

const STRING_MAKERS = /^(String|buildString|concatToString|joinToString|format|plus)$/;

/** The expression that a chain of `val`s got its object from. It ends at a primitive, which is boxed there. */
function originOf(b: Builder, written: ast.Expression): ast.Expression {
  const expression = unwrap(written);
  const symbol = expression.kind === 'name' ? b.semantics.calls.get(expression)?.symbol : undefined;
  if (symbol?.kind !== 'variable' || symbol.mutable || symbol.owner || primitiveOf(erase(symbol.type)))
    return expression;
  const initializer = symbol.declaration?.kind === 'property' && symbol.declaration.initializer;
  return initializer && b.semantics.types.has(initializer) ? originOf(b, initializer) : expression;
}

function isConstant(b: Builder, written: ast.Expression): boolean {
  const expression = originOf(b, written);
  if (expression.kind === 'string')
    return expression.parts.every((part) => typeof part === 'string' || isLiteral(b, part));
  return isLiteral(b, expression);
}

function isLiteral(b: Builder, written: ast.Expression): boolean {
  const expression = unwrap(written);
  if (expression.kind === 'binary') return isLiteral(b, expression.left) && isLiteral(b, expression.right);
  if (expression.kind === 'string') return isConstant(b, expression);
  return (
    ['integer', 'float', 'char', 'boolean'].includes(expression.kind) ||
    !!b.semantics.calls.get(expression)?.symbol.has('const')
  );
}

/** Whether the expression surely makes an object, or takes one from the JVM's pool of constants. */
function kindOf(b: Builder, origin: ast.Expression): 'box' | 'constant' | 'new' | undefined {
  if (primitiveOf(b.erasureOf(origin))) return origin.kind === 'call' || origin.kind === 'index' ? undefined : 'box';
  if (isConstant(b, origin)) return 'constant';
  const symbol = b.semantics.calls.get(origin)?.symbol;
  const isMade =
    symbol?.source.origin !== 'user' &&
    (STRING_MAKERS.test(symbol?.name ?? '') || symbol?.owner?.name === 'StringBuilder');
  return isMade || (origin.kind === 'string' && origin.parts.length > 1) ? 'new' : undefined;
}

/** The JVM shares the boxes of small whole numbers. */
function hasSharedBox(value: Value): boolean {
  if (value instanceof Boxed && (value.kind === 'Double' || value.kind === 'Float')) return false;
  return typeof value === 'boolean' || (toNumber(value as Numeric) >= -128 && toNumber(value as Numeric) <= 127);
}

export function identityTest(b: Builder, left: ast.Expression, right: ast.Expression): (a: Value, b: Value) => boolean {
  if ([left, right].every((side) => primitiveOf(b.erasureOf(side)))) return identical;
  const [first, second] = [originOf(b, left), originOf(b, right)];
  const kinds = [kindOf(b, first), kindOf(b, second)];
  if (first === second || kinds.includes(undefined)) return identical;
  if (kinds.includes('new')) return (x, y) => typeof x !== 'string' && identical(x, y);
  return kinds.every((kind) => kind === 'box') ? (x, y) => identical(x, y) && hasSharedBox(x) : identical;
}
