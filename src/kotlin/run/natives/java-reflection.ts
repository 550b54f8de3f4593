/** `java.lang.Class`: names, checks, constructors, and the type arguments that a supertype keeps. */
import type { FunctionSymbol } from '../../types/symbol';
import { arrayOf, objectArray } from '../runtime/arrays';
import { anyClass, arrayClass, classNamed, classOf, hasSurroundings } from '../runtime/classes';
import { erase, jvmClassOf } from '../runtime/erasure';
import { fail } from '../runtime/exceptions';
import { PRIMITIVES } from '../runtime/jvm-names';
import { synonyms, type NativeModule, type Natives } from '../runtime/native';
import { hashCodeOf } from '../runtime/protocols';
import { javaClass, supertypesOf, type ClassObject, type ReifiedType } from '../runtime/reified';
import type { RuntimeClass } from '../runtime/runtime-class';
import { linker } from '../runtime/selector';
import { Instance, type ArrayObject, type Value } from '../runtime/values';
import { enumConstants } from './objects';
import { checksInstance, isAnonymous } from './reflection';

function javaName({ target, unboxed }: ClassObject): string {
  return unboxed ? PRIMITIVES[target.primitive!].keyword : target.jvmName;
}

function componentOf({ target }: ClassObject): ClassObject | null {
  return target.element ? javaClass(target.element, target.unboxed) : null;
}

/** A name with `[]` after it for each dimension. */
function sourceName(type: ClassObject, nameOf: (element: ClassObject) => string): string {
  const component = componentOf(type);
  return component ? `${sourceName(component, nameOf)}[]` : nameOf(type);
}

class Constructor extends Instance {
  constructor(
    readonly target: RuntimeClass,
    readonly symbol: FunctionSymbol,
  ) {
    super(classNamed('java.lang.reflect.Constructor'));
  }

  newInstance(args: Value[]): Value {
    const { target, symbol } = this;
    if (target.symbol!.modality === 'abstract' || target.symbol!.modality === 'sealed')
      fail('java.lang.InstantiationException');
    return linker.construct(symbol, args);
  }
}

/** A constructor whose parameters all have defaults also stands for one without parameters. */
function findConstructor(
  target: RuntimeClass,
  types: ClassObject[],
  missing = 'java.lang.NoSuchMethodException',
): Constructor {
  const constructors = target.symbol && !hasSurroundings(target.symbol) ? target.symbol.constructors : [];
  const symbol =
    constructors.find(
      ({ parameters }) =>
        parameters.length === types.length &&
        parameters.every(({ type }, index) => erase(type).cls === types[index].target),
    ) ?? constructors.find(({ parameters }) => types.length === 0 && parameters.every(({ hasDefault }) => hasDefault));
  return symbol
    ? new Constructor(target, symbol)
    : fail(missing, `${target.jvmName}.<init>(${types.map(javaName).join(',')})`);
}

/** A type with its arguments, a wildcard or a type variable, as a generic signature has it. */
class GenericType extends Instance {
  constructor(
    kind: 'ParameterizedType' | 'WildcardType' | 'TypeVariable',
    readonly name: string,
    readonly parts: JavaType[] = [],
    readonly raw: Value = null,
  ) {
    super(classNamed(`sun.reflect.generics.reflectiveObjects.${kind}Impl`));
  }
}

type JavaType = ClassObject | GenericType;

const typeName = (type: JavaType): string => (type instanceof GenericType ? type.name : sourceName(type, javaName));

/** Declaration-site variance becomes wildcards, except in the immediate arguments of a supertype. */
function javaTypeOf({ target, args, parameter }: ReifiedType, isSupertype = false): JavaType {
  if (parameter) return new GenericType('TypeVariable', parameter.name);
  const raw = javaClass(target.arity === undefined ? jvmClassOf(target) : target);
  if (args.length === 0 || target.element) return raw;
  const parts = args.map((argument, index) => {
    if (!argument) return new GenericType('WildcardType', '?');
    const bound = javaTypeOf(argument.type);
    const declared = isSupertype ? 'invariant' : target.symbol!.typeParameters[index].variance;
    const variance = argument.variance === 'invariant' ? declared : argument.variance;
    if (variance === 'invariant') return bound;
    const isUnbounded = variance === 'out' && bound === javaClass(anyClass());
    return new GenericType(
      'WildcardType',
      isUnbounded ? '?' : `? ${variance === 'out' ? 'extends' : 'super'} ${typeName(bound)}`,
    );
  });
  return new GenericType('ParameterizedType', `${javaName(raw)}<${parts.map(typeName).join(', ')}>`, parts, raw);
}

function genericSupertypes(type: ClassObject, interfaces: boolean): JavaType[] {
  return supertypesOf(type)
    .filter(({ target }) => target.isInterface === interfaces)
    .map((supertype) => javaTypeOf(supertype, true));
}

const GENERIC_TYPE: Natives = {
  ...synonyms(['getName', 'getTypeName', 'toString'], typeName),
  getActualTypeArguments: ({ parts }: GenericType) => objectArray('java.lang.reflect.Type', parts.slice()),
  getRawType: ({ raw }: GenericType) => raw,
  equals: ({ name }: GenericType, other: Value) => other instanceof GenericType && other.name === name,
  hashCode: ({ name }: GenericType) => hashCodeOf(name),
};

const CLASS: Natives = {
  getGenericSuperclass: (self: ClassObject) =>
    self.target.isInterface || !self.target.superclass
      ? null
      : (genericSupertypes(self, false)[0] ?? javaClass(anyClass())),
  getGenericInterfaces: (self: ClassObject) => objectArray('java.lang.reflect.Type', genericSupertypes(self, true)),
  getInterfaces: ({ target }: ClassObject) =>
    objectArray(
      'java.lang.Class',
      target.supertypes.filter(({ isInterface }) => isInterface).map((cls) => javaClass(cls)),
    ),
  getTypeParameters: ({ target }: ClassObject) =>
    objectArray(
      'java.lang.reflect.TypeVariable',
      (target.symbol?.ownTypeParameters ?? []).map(({ name }) => new GenericType('TypeVariable', name)),
    ),
  getName: javaName,
  getSimpleName: (self: ClassObject) =>
    sourceName(self, (type) => (isAnonymous(type.target) ? '' : javaName(type).replace(/.*[.$]/, ''))),
  getTypeName: (self: ClassObject) => sourceName(self, javaName),
  getCanonicalName: (self: ClassObject) =>
    self.target.symbol?.local ? null : sourceName(self, javaName).replaceAll('$', '.'),
  getComponentType: componentOf,
  getSuperclass: ({ target, unboxed }: ClassObject) =>
    unboxed || target.isInterface || !target.superclass
      ? null
      : javaClass(target.element ? anyClass() : target.superclass),
  getEnumConstants: ({ target }: ClassObject) =>
    target.symbol?.classKind === 'enum' ? arrayOf(arrayClass(target), enumConstants(target)) : null,
  isInstance: (self: ClassObject, value: Value) => !self.unboxed && checksInstance(self, value),
  isAssignableFrom: (self: ClassObject, other: ClassObject) =>
    self.unboxed === other.unboxed && other.target.isSubclassOf(self.target),
  desiredAssertionStatus: () => false,
  isInterface: ({ target }: ClassObject) => target.isInterface,
  isArray: ({ target }: ClassObject) => !!target.element,
  isPrimitive: ({ unboxed }: ClassObject) => unboxed,
  isEnum: ({ target }: ClassObject) => target.symbol?.classKind === 'enum',
  cast: (self: ClassObject, value: Value) =>
    value === null || (!self.unboxed && checksInstance(self, value))
      ? value
      : fail('java.lang.ClassCastException', `Cannot cast ${classOf(value).jvmName} to ${javaName(self)}`),
  ...synonyms(
    ['getConstructor', 'getDeclaredConstructor'],
    ({ target }: ClassObject, types: ArrayObject<ClassObject>) => findConstructor(target, types.items),
  ),
  newInstance: ({ target }: ClassObject) =>
    findConstructor(target, [], 'java.lang.InstantiationException').newInstance([]),
  toString: (self: ClassObject) =>
    `${self.unboxed ? '' : self.target.isInterface ? 'interface ' : 'class '}${javaName(self)}`,
};

export const javaReflection: NativeModule = {
  classes: {
    'java.lang.Class': { methods: CLASS },
    'java.lang.reflect.Constructor': {
      methods: { newInstance: (self: Constructor, args: ArrayObject) => self.newInstance(args.items) },
    },
    ...Object.fromEntries(
      ['ParameterizedType', 'WildcardType', 'TypeVariable'].map((kind) => [
        `sun.reflect.generics.reflectiveObjects.${kind}Impl`,
        { extends: [`java.lang.reflect.${kind}`], methods: GENERIC_TYPE },
      ]),
    ),
  },
};
