/** Expressions for the values that a story needs in passing. */
import { isUnit } from '../../types/builtins';
import { functionShapeOf } from '../../types/function-types';
import { isMarkedNullable } from '../../types/nullability';
import { isSubtype } from '../../types/subtyping';
import type { ClassType, Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { asClass, exactTypes, isConcrete, sampleExpression, samplesOf } from './choose-types';
import { stubsFor } from './doors';
import { block, identifier } from './source-text';
import type { Stage } from './stage';

/** The functions that make the library's holders from their contents. */
const FACTORIES: Readonly<Record<string, string>> = {
  'kotlin.collections.Iterable': 'listOf',
  'kotlin.collections.Collection': 'listOf',
  'kotlin.collections.List': 'listOf',
  'kotlin.collections.Set': 'setOf',
  'kotlin.collections.Map': 'mapOf',
  'kotlin.collections.MutableIterable': 'mutableListOf',
  'kotlin.collections.MutableCollection': 'mutableListOf',
  'kotlin.collections.MutableList': 'mutableListOf',
  'kotlin.collections.MutableSet': 'mutableSetOf',
  'kotlin.collections.MutableMap': 'mutableMapOf',
  'java.util.ArrayList': 'arrayListOf',
  'java.util.HashSet': 'hashSetOf',
  'java.util.HashMap': 'hashMapOf',
  'java.util.LinkedHashSet': 'linkedSetOf',
  'java.util.LinkedHashMap': 'linkedMapOf',
  'kotlin.sequences.Sequence': 'sequenceOf',
  'kotlin.Array': 'arrayOf',
};
/** These cannot be empty. */
const WRAPPERS: Readonly<Record<string, string>> = {
  'kotlin.Lazy': 'lazyOf',
  'kotlin.Pair': 'Pair',
  'kotlin.Triple': 'Triple',
  'kotlin.Result': 'Result.success',
  'java.util.Optional': 'java.util.Optional.of',
  'java.util.stream.Stream': 'java.util.stream.Stream.of',
  'java.util.concurrent.atomic.AtomicReference': 'java.util.concurrent.atomic.AtomicReference',
};
const MAX_DEPTH = 3;

/** A library holder of an exact type. `contents` has a value for each type argument, or is empty for an empty one. */
export function holderOf(stage: Stage, type: ClassType, contents: readonly string[]): string | undefined {
  const name = type.symbol.qualifiedName;
  const factory = FACTORIES[name] ?? (contents.length > 0 ? WRAPPERS[name] : undefined);
  if (!factory || isOwn(type.symbol)) return undefined;
  const args = type.args.map((argument) => (argument.type ? stage.print(argument.type) : '*'));
  return `${factory}<${args.join(', ')}>(${contents.join(name.endsWith('Map') ? ' to ' : ', ')})`;
}

/** `Dog::class`, for a `KClass` or `Class` of a plain class. */
export function classLiteralOf(stage: Stage, type: ClassType): string | undefined {
  const suffix = { 'kotlin.reflect.KClass': '::class', 'java.lang.Class': '::class.java' }[type.symbol.qualifiedName];
  const argument = asClass(type.args[0]?.type);
  return suffix && argument?.args.length === 0 ? stage.nameOf(argument.symbol) + suffix : undefined;
}

/** Any value of the type. */
export function valueOf(stage: Stage, type: Type, depth = 0): string | undefined {
  const plain = depth < MAX_DEPTH ? asClass(type) : undefined;
  const [exact] = plain ? exactTypes(stage, plain) : [];
  const value = exact && (isOwn(exact.symbol) ? instanceOf(stage, exact) : libraryValueOf(stage, exact, depth));
  return value ?? (isMarkedNullable(type) ? 'null' : undefined);
}

export function valuesOf(stage: Stage, types: readonly (Type | undefined)[], depth = 0): string[] | undefined {
  const values = types.map((type) => type && valueOf(stage, type, depth));
  return values.every((value) => value !== undefined) ? values : undefined;
}

function instanceOf(stage: Stage, type: ClassType): string {
  const { symbol } = type;
  if (symbol.classKind === 'object') return stage.nameOf(symbol);
  if (symbol.classKind === 'enum') return `${stage.nameOf(symbol)}.${identifier(symbol.enumEntries[0]?.name ?? '')}`;
  if (isConcrete(type)) return `${stage.print(type)}()`;
  const subclass = stage.plainClasses.find((other) => isConcrete(other) && isSubtype(other, type));
  return subclass
    ? instanceOf(stage, subclass)
    : `object : ${stage.printSupertype(type)} ${block(stubsFor(stage, type, []))}`;
}

function libraryValueOf(stage: Stage, type: ClassType, depth: number): string | undefined {
  if (isUnit(type)) return 'Unit';
  const shape = functionShapeOf(type);
  if (shape)
    return `{ ${shape.parameters.length > 1 ? `${shape.parameters.map(() => '_').join(', ')} -> ` : ''}TODO() }`;
  if (type.symbol.qualifiedName === 'kotlin.Lazy') return 'lazy { TODO() }';
  const [sample] = samplesOf(type);
  if (sample) return sampleExpression(sample);
  const contents = valuesOf(
    stage,
    type.args.map((argument) => argument.type),
    depth + 1,
  );
  return holderOf(stage, type, []) ?? classLiteralOf(stage, type) ?? (contents && holderOf(stage, type, contents));
}
