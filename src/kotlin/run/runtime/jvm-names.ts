/** Kotlin's built-in classes, and the JVM classes that they are. */
import type { PrimitiveKind } from './values';

export const PRIMITIVES: Record<PrimitiveKind, { box: string; keyword: string; descriptor: string }> = {
  Int: { box: 'Integer', keyword: 'int', descriptor: 'I' },
  Long: { box: 'Long', keyword: 'long', descriptor: 'J' },
  Short: { box: 'Short', keyword: 'short', descriptor: 'S' },
  Byte: { box: 'Byte', keyword: 'byte', descriptor: 'B' },
  Double: { box: 'Double', keyword: 'double', descriptor: 'D' },
  Float: { box: 'Float', keyword: 'float', descriptor: 'F' },
  Char: { box: 'Character', keyword: 'char', descriptor: 'C' },
  Boolean: { box: 'Boolean', keyword: 'boolean', descriptor: 'Z' },
};

export const PRIMITIVE_KINDS = Object.keys(PRIMITIVES) as PrimitiveKind[];

const COLLECTIONS = ['Iterator', 'ListIterator', 'Collection', 'List', 'Set', 'Map'];

export const JVM_NAMES = new Map<string, string>([
  ['kotlin.Any', 'java.lang.Object'],
  ['kotlin.Nothing', 'java.lang.Void'],
  ['kotlin.Annotation', 'java.lang.annotation.Annotation'],
  ['kotlin.collections.Iterable', 'java.lang.Iterable'],
  ['kotlin.collections.Map.Entry', 'java.util.Map$Entry'],
  ...['String', 'CharSequence', 'Number', 'Comparable', 'Enum', 'Throwable', 'Cloneable'].map(
    (name): [string, string] => [`kotlin.${name}`, `java.lang.${name}`],
  ),
  ...PRIMITIVE_KINDS.map((kind): [string, string] => [`kotlin.${kind}`, `java.lang.${PRIMITIVES[kind].box}`]),
  ...COLLECTIONS.map((name): [string, string] => [`kotlin.collections.${name}`, `java.util.${name}`]),
]);

/** A class that the library declares twice, and the declaration that stands for it at run time. */
export const SAME_CLASSES = new Map<string, string>([
  ...[...JVM_NAMES].map(([kotlin, jvm]): [string, string] => [jvm.replace('$', '.'), kotlin]),
  ...['Int', 'Long', 'Boolean', 'Reference'].map((name): [string, string] => [
    `kotlin.concurrent.atomics.Atomic${name}`,
    `java.util.concurrent.atomic.Atomic${name === 'Int' ? 'Integer' : name}`,
  ]),
]);

/** Each mutable collection interface is the same JVM class as its read-only one. */
export const READ_ONLY_NAMES = new Map<string, string>([
  ['kotlin.collections.MutableMap.MutableEntry', 'kotlin.collections.Map.Entry'],
  ...[...COLLECTIONS, 'Iterable'].map((name): [string, string] => [
    `kotlin.collections.Mutable${name}`,
    `kotlin.collections.${name}`,
  ]),
]);
