import { expect, test } from 'vitest';
import { parse } from '../syntax/parser';
import { bodyIndex } from './bodies';
import { json } from './generated/signatures';
import { signatureIndex } from './signatures';

const textOf = (index, packageName, name) =>
  index
    .lookUp(packageName, name)
    .map(({ text }) => text.replace(/\s+/g, ' '))
    .join(' ');

test('every stored signature parses', () => {
  const texts = JSON.parse(json).files.flatMap(({ declarations }) => declarations);
  const broken = texts.filter(([, text]) =>
    parse(text, { library: true }).diagnostics.some(({ severity }) => severity === 'error'),
  );
  expect(texts.length).toBeGreaterThan(1000);
  expect(broken.map(([name]) => name)).toEqual([]);
});

test('signatures keep contracts and constants, and lose bodies', () => {
  expect(textOf(signatureIndex, 'kotlin', 'let')).toMatch(/: R \{contract \{ callsInPlace\(block, \S+\) \}\}$/);
  expect(textOf(signatureIndex, 'kotlin', 'Int')).toContain('const val MAX_VALUE: Int = 2147483647');
  expect(textOf(signatureIndex, 'kotlin', 'to')).toBe('infix fun <A, B> A.to(that: B): Pair<A, B>');
  expect(textOf(bodyIndex, 'kotlin', 'to')).toMatch(/= Pair\(this, that\)$/);
});

test('a member of an interface says whether it had a body', () => {
  const range = textOf(signatureIndex, 'kotlin.ranges', 'ClosedRange');
  expect(range).toMatch(/abstract val start/);
  expect(range).toMatch(/open fun isEmpty/);
});

test('internal declarations are only in the index with bodies', () => {
  expect(signatureIndex.lookUp('kotlin.collections', 'EmptyList')).toEqual([]);
  expect(bodyIndex.lookUp('kotlin.collections', 'EmptyList')).toHaveLength(1);
});

test('an `actual` replaces its `expect` and takes its default values', () => {
  expect(textOf(signatureIndex, 'kotlin.collections', 'ArrayList')).toBe(
    'typealias ArrayList<E> = java.util.ArrayList<E>',
  );
  expect(textOf(bodyIndex, 'kotlin.text', 'Regex')).toContain('fun find(input: CharSequence, startIndex: Int = 0)');
});

test('built-ins have what the JVM adds', () => {
  expect(textOf(signatureIndex, 'kotlin', 'String')).toContain('java.io.Serializable');
  expect(textOf(signatureIndex, 'kotlin.collections', 'Collection')).toContain('fun stream()');
  expect(signatureIndex.lookUp('kotlin', 'Cloneable')).toHaveLength(1);
});

test('function interfaces exist for any number of parameters', () => {
  expect(signatureIndex.lookUp('kotlin', 'Function40')[0].declarations[0].typeParameters).toHaveLength(41);
  expect(textOf(signatureIndex, 'kotlin.reflect', 'KSuspendFunction1')).toContain('SuspendFunction1<P1, R>');
  expect(signatureIndex.lookUp('kotlin', 'Function01')).toEqual([]);
});

test('a JDK class is modelled, known to exist, or in an unknown package', () => {
  expect(signatureIndex.lookUp('java.util', 'Optional')[0].origin).toBe('java');
  expect(['Optional', 'Currency', 'Nonsense'].map((name) => signatureIndex.isUnmodelled('java.util', name))).toEqual([
    false,
    true,
    false,
  ]);
  expect(['java', 'java.util', 'java.nio.file'].map((name) => signatureIndex.hasPackage(name))).toEqual([
    true,
    true,
    false,
  ]);
});
