/** `is`, `as`, `::class`, and the types that `reified` parameters carry at run time. */
import type { ResolvedCall } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { acceptsNull, mayBeNull } from '../../types/nullability';
import { containsType } from '../../types/structure';
import type { CallableSymbol, TypeParameterSymbol } from '../../types/symbol';
import { lowerBound, type Type } from '../../types/type';
import { failCast, isInstance } from '../runtime/casts';
import { classOf } from '../runtime/classes';
import { erase, erasureNamed, jvmClassOf, primitiveOf, testedClassOf } from '../runtime/erasure';
import { nullPointer } from '../runtime/exceptions';
import type { Frame, Reader } from '../runtime/frame';
import { wentIn } from '../runtime/provenance';
import { kotlinClass, printCastTarget, reifyType, type ReifiedType } from '../runtime/reified';
import type { RuntimeClass } from '../runtime/runtime-class';
import type { Value } from '../runtime/values';
import type { Builder } from './builder';
import { compileExpression } from './expressions';
import { anyErasure, constant, discard, type Operand } from './operand';
import { condition } from './operators';
import { readBinding } from './scope';

export function reifiedParameters(symbol: CallableSymbol): TypeParameterSymbol[] {
  return symbol.typeParameters.filter(({ reified }) => reified);
}

export function reifiedArguments(b: Builder, { symbol, typeArguments }: ResolvedCall): Operand[] {
  return reifiedParameters(symbol).map((parameter) => ({
    code: reify(b, typeArguments[symbol.typeParameters.indexOf(parameter)]),
    type: anyErasure(),
  }));
}

export function dependsOnReified(type: Type): boolean {
  return containsType(type, (part) => part.kind === 'parameter' && part.symbol.reified);
}

export function reify(b: Builder, type: Type): Reader<ReifiedType> {
  const readers = new Map<TypeParameterSymbol, Reader<ReifiedType>>();
  containsType(type, (part) => {
    const binding = part.kind === 'parameter' && b.scope.findBinding(part.symbol);
    if (binding) readers.set(part.symbol, readBinding(binding).code as Reader<ReifiedType>);
    return false;
  });
  if (readers.size > 0) return (frame) => reifyType(type, (parameter) => readers.get(parameter)?.(frame));
  let known: ReifiedType | undefined;
  return () => (known ??= reifyType(type));
}

/** The class of a type, which for a reified one is known only at run time. */
export function reifiedClass(b: Builder, type: Type): Reader<RuntimeClass> {
  if (dependsOnReified(type)) {
    const build = reify(b, type);
    return (frame) => build(frame).target;
  }
  const cls = testedClassOf(type);
  return () => cls;
}

function nullAcceptance(b: Builder, type: Type): Reader<boolean> {
  const rigid = lowerBound(type);
  if (rigid.kind === 'parameter' && rigid.symbol.reified) {
    const build = reify(b, type);
    return (frame) => build(frame).nullable;
  }
  const accepts = acceptsNull(type) || mayBeNull(type);
  return () => accepts;
}

export function compileIs(b: Builder, { code }: Operand, written: ast.TypeRef, negated: boolean): Operand {
  const type = b.writtenType(written);
  const classAt = reifiedClass(b, type);
  const nullFits = nullAcceptance(b, type);
  return condition((frame) => {
    const value = code(frame);
    return (value === null ? nullFits(frame) : isInstance(value, classAt(frame))) !== negated;
  });
}

/** Only the class is tested. Type arguments, and a type parameter that is not reified, are taken on trust. */
export function compileCast(b: Builder, cast: ast.CastExpression): Operand {
  const { code } = compileExpression(b, cast.operand);
  const type = b.writtenType(cast.type);
  const classAt = reifiedClass(b, type);
  const nullFits = nullAcceptance(b, type);
  const typeAt = reify(b, type);
  const at = cast.operatorSpan.start;
  const erased = erase(type);
  const intoParameter = b.user && type.kind === 'parameter' && !type.symbol.reified;
  const apply = (frame: Frame): Value => {
    const value = code(frame);
    const cls = classAt(frame);
    if (intoParameter) wentIn(value, at, 'wrapped');
    if (isInstance(value, cls)) return value;
    frame.at = at;
    if (cast.safe || (value === null && nullFits(frame))) return null;
    if (value === null) nullPointer(`null cannot be cast to non-null type ${printCastTarget(typeAt(frame))}`);
    return failCast(value, isInstance(value, jvmClassOf(cls)) ? cls : jvmClassOf(cls), cls);
  };
  return { code: apply, type: cast.safe ? { ...erased, nullable: true } : erased, at };
}

export function compileClassLiteral(b: Builder, literal: ast.ClassLiteral): Operand {
  const type = erasureNamed('kotlin.reflect.KClass');
  const written = b.semantics.referenceTypes.get(literal);
  if (written) {
    const classAt = reifiedClass(b, written);
    const unboxed = written.kind === 'class' && !!testedClassOf(written).primitive;
    return { code: (frame) => kotlinClass(classLiteralTarget(classAt(frame)), unboxed), type };
  }
  const operand = compileExpression(b, literal.receiver);
  if (!primitiveOf(operand.type)) return { code: (frame) => kotlinClass(classOf(operand.code(frame))), type };
  discard(b, operand);
  return constant(kotlinClass(operand.type.cls, true), type);
}

/** `MutableList::class` is `List::class`. */
function classLiteralTarget(cls: RuntimeClass): RuntimeClass {
  return cls.arity === undefined ? jvmClassOf(cls) : cls;
}
