import { expect, test } from 'vitest';
import { check } from './service';

const summary = (text: string) => check(text).map(({ code, causedBy }) => [code, causedBy]);

test('an error that only follows from an earlier one points at it', () => {
  expect(summary('fun f() = listOf(1).summ { it }')).toEqual([
    ['UNRESOLVED_REFERENCE', undefined],
    ['UNRESOLVED_REFERENCE', 0],
  ]);
});

test('a cause may stand later on the same line', () => {
  expect(summary('fun f() = listOf(nowhere())')).toEqual([
    ['CANNOT_INFER_PARAMETER_TYPE', 1],
    ['UNRESOLVED_REFERENCE', undefined],
  ]);
});

test('independent errors stay apart', () => {
  expect(summary('val a: Int = "a"\nval b: Int = "b"').map(([, causedBy]) => causedBy)).toEqual([undefined, undefined]);
});

test('a message has the right article before a type', () => {
  expect(check('val a: Int = "a"')[0].message).toBe('`String` is not an `Int`, which `a` needs.');
});

test('a lookup on a value of unknown type says so, and points at the cause', () => {
  const problems = check('fun f(list: List<in String>) { val copy = list; copy.size; for (item in copy) {} }');
  expect(problems.slice(1).map(({ message, causedBy }) => [message, causedBy])).toEqual([
    ['`size` is looked up on a value whose type is unknown.', 0],
    ['`operator fun iterator` is looked up on a value whose type is unknown.', 0],
  ]);
});
