/** Compiles each kind of expression, or hands it to the module that does. */
import type * as ast from '../../syntax/ast';
import { classBoundsOf } from '../../types/hierarchy';
import { classNamed } from '../runtime/classes';
import { CONVERSIONS, type Numeric } from '../runtime/conversions';
import { erase, erasureNamed, primitiveOf, type Erasure } from '../runtime/erasure';
import { nullPointer } from '../runtime/exceptions';
import { instantiate } from '../runtime/instantiate';
import { char, double, float, long } from '../runtime/values';
import { compileIncrement } from './assignments';
import { unresolved, type Builder } from './builder';
import { compileCall } from './calls';
import { compileBranching, compileElvis } from './control';
import { compileAnonymousObject, compileClosure } from './functions';
import { compileJump } from './jumps';
import { checked, coerce, constant, implementing, type Operand } from './operand';
import { compileBinary, compileNot } from './operators';
import { objectOperand, readReceiver } from './receivers';
import { compileReference } from './references';
import { compileUnlessSkipped } from './safe-calls';
import { compileTemplate } from './strings';
import { compileCast, compileClassLiteral, compileIs } from './type-operators';

export function compileExpression(b: Builder, expression: ast.Expression): Operand {
  const compiled = b.pinned.get(expression) ?? compileByKind(b, expression);
  const converted = b.semantics.samConversions.get(expression);
  const operand = converted ? implementing(compiled, converted) : compiled;
  return operand.at === undefined ? { ...operand, at: expression.start } : operand;
}

export function compileAs(b: Builder, expression: ast.Expression, type: Erasure): Operand {
  const cast = coerce(compileExpression(b, expression), type);
  if (!b.user || type.nullable || type.cls.primitive || b.semantics.types.get(expression)?.kind !== 'flexible')
    return cast;
  // A value from Java is checked where Kotlin first promises that it is not null.
  const message = `${b.semantics.calls.get(expression)?.symbol.name}(...) must not be null`;
  return checked(cast, type, (value) => (value === null ? nullPointer(message) : value));
}

/** Cast to the expression's own type, as when the JVM keeps it in a temporary variable. */
export function compileTyped(b: Builder, expression: ast.Expression): Operand {
  const operand = compileExpression(b, expression);
  return { ...coerce(operand, b.erasureOf(expression)), type: b.erasureOf(expression) };
}

function compileByKind(b: Builder, expression: ast.Expression): Operand {
  switch (expression.kind) {
    case 'integer':
      return compileInteger(b, expression);
    case 'float':
      return expression.single
        ? constant(float(expression.value), erasureNamed('kotlin.Float'))
        : constant(double(expression.value), erasureNamed('kotlin.Double'));
    case 'boolean':
      return constant(expression.value, erasureNamed('kotlin.Boolean'));
    case 'char':
      return constant(char(expression.value), erasureNamed('kotlin.Char'));
    case 'null':
      return constant(null, erasureNamed('kotlin.Nothing', true));
    case 'string':
      return compileTemplate(b, expression.parts);
    case 'name':
    case 'member':
    case 'call':
    case 'index':
    case 'infix':
      return compileAccess(b, expression);
    case 'unary':
      return compileNot(b, expression) ?? withLiteralType(b, expression, compileCall(b, b.callAt(expression)));
    case 'binary':
      if (expression.operator === '?:') return compileElvis(b, expression);
      return withLiteralType(b, expression, compileBinary(b, expression));
    case 'increment':
      return compileIncrement(b, expression, true);
    case 'notNull':
      return compileNotNull(b, expression);
    case 'cast':
      return compileCast(b, expression);
    case 'is':
      return compileIs(b, compileExpression(b, expression.operand), expression.type, expression.negated);
    case 'parenthesized':
    case 'decorated':
      return compileExpression(b, expression.inner);
    case 'this':
    case 'super':
      return readReceiver(b, b.semantics.thisTargets.get(expression)?.owner ?? unresolved(expression));
    case 'block':
    case 'if':
    case 'when':
    case 'try':
      return compileBranching(b, expression);
    case 'return':
    case 'break':
    case 'continue':
    case 'throw':
      return compileJump(b, expression);
    case 'lambda':
    case 'anonymousFunction':
      return compileClosure(b, expression);
    case 'object':
      return compileAnonymousObject(b, expression);
    case 'reference':
      return compileReference(b, expression);
    case 'classLiteral':
      return compileClassLiteral(b, expression);
    default:
      return unresolved(expression);
  }
}

function compileAccess(b: Builder, expression: ast.Expression): Operand {
  const object = b.semantics.qualifiers.get(expression)?.object;
  if (object) return objectOperand(object);
  const compile = (): Operand =>
    withLiteralType(b, expression, compileCall(b, b.callAt(expression), { node: expression }));
  return compileUnlessSkipped(b, expression, expression, compile);
}

function compileNotNull(b: Builder, expression: ast.NotNullAssertion): Operand {
  const operand = { ...compileExpression(b, expression.operand), at: expression.end - 1 };
  return checked(operand, { cls: operand.type.cls, nullable: false }, (value) =>
    value === null ? nullPointer() : value,
  );
}

function compileInteger(b: Builder, literal: ast.IntegerLiteral): Operand {
  const type = b.semantics.types.get(literal);
  const typeName = type && classBoundsOf(type)[0]?.symbol.name;
  const fitsInt = BigInt.asUintN(literal.unsigned ? 32 : 31, literal.value) === literal.value;
  const kind = (['Byte', 'Short', 'Int', 'Long'] as const).find((name) => typeName === name || typeName === `U${name}`);
  const signedKind = literal.long || !fitsInt ? 'Long' : (kind ?? 'Int');
  const value = CONVERSIONS[signedKind](long(literal.value));
  if (!literal.unsigned) return constant(value, erasureNamed(`kotlin.${signedKind}`));
  const cls = classNamed(`kotlin.U${signedKind}`);
  return { code: () => instantiate(cls.name, value), type: { cls, nullable: false } };
}

/** Arithmetic on integer literals takes the type that is expected of it, as in `val n: Long = 1 + 2`. */
function withLiteralType(b: Builder, expression: ast.Expression, operand: Operand): Operand {
  const actual = primitiveOf(operand.type);
  if (actual !== 'Int' && actual !== 'Long' && actual !== 'Short' && actual !== 'Byte') return operand;
  const type = b.semantics.types.get(expression);
  const expected = type && erase(type).cls;
  const kind = expected?.primitive;
  if (!expected || !kind || kind === actual || kind === 'Boolean') return operand;
  return checked(operand, { cls: expected, nullable: false }, (value) => CONVERSIONS[kind](value as Numeric));
}
