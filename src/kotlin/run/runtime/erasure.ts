/** What is left of a static type at run time. */
import { boundsOf } from '../../types/hierarchy';
import { mayBeNull } from '../../types/nullability';
import { lowerBound, upperBound, type Type } from '../../types/type';
import { anyClass, arrayClass, classFor, classNamed } from './classes';
import { READ_ONLY_NAMES } from './jvm-names';
import { RuntimeClass } from './runtime-class';
import type { PrimitiveKind } from './values';

/** A static type as the JVM sees it. A primitive class that is not nullable stands for the unboxed type. */
export interface Erasure {
  readonly cls: RuntimeClass;
  readonly nullable: boolean;
}

/** The class that `is` and `as` test for. */
export function testedClassOf(type: Type): RuntimeClass {
  const rigid = lowerBound(type);
  if (rigid.kind === 'class') {
    if (rigid.symbol.qualifiedName !== 'kotlin.Array') return classFor(rigid.symbol);
    const [element] = rigid.args;
    return arrayClass(element?.type && element.variance !== 'in' ? elementClassOf(element.type) : anyClass());
  }
  if (rigid.kind === 'integerLiteral') return classFor(rigid.candidates[0].symbol);
  const bounds = boundsOf(rigid).map(testedClassOf);
  return (
    bounds.find((bound) => !bound.isInterface && bound.superclass) ??
    (rigid.kind === 'intersection' ? undefined : bounds[0]) ??
    anyClass()
  );
}

/** The class that an array of this type holds. */
function elementClassOf(type: Type): RuntimeClass {
  return jvmClassOf(testedClassOf(type));
}

/** Drops the distinctions that only Kotlin makes. */
export function jvmClassOf(cls: RuntimeClass): RuntimeClass {
  if (cls.arity !== undefined) return classNamed('kotlin.Function');
  const readOnly = READ_ONLY_NAMES.get(cls.name);
  return readOnly ? classNamed(readOnly) : cls;
}

export function erase(type: Type): Erasure {
  const cls = elementClassOf(type);
  // A Java `Integer!`, and a `T` bounded by `Int`, are boxed.
  return { cls, nullable: mayBeNull(upperBound(type)) || type.kind === 'error' };
}

export function erasureNamed(name: string, nullable = false): Erasure {
  return { cls: classNamed(name), nullable };
}

/** The unboxed type, if that is what the erasure is. */
export function primitiveOf({ cls, nullable }: Erasure): PrimitiveKind | undefined {
  return nullable ? undefined : cls.primitive;
}
