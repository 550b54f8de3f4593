import { expect, it } from 'vitest';
import { check, positionsAt } from '../../service';
import { withCursor } from '../test-programs';

const at = (marked) => positionsAt(...withCursor(marked));

it('marks each use as in, out or both', () => {
  const { uses, summary } = at('class Box<¦T>(var item: T) { fun get(): T = item; fun set(next: T) {} }');
  expect(uses.map(({ position }) => position)).toEqual(['invariant', 'out', 'in']);
  expect(summary).toContain('has to stay invariant');
});

it('traces nested flips, from a use as well as from the declaration', () => {
  const [use] = at('interface Source<out T> { fun each(action: (¦T) -> Unit) }').uses;
  expect(use).toMatchObject({
    position: 'out',
    conflicts: false,
    trace: 'A parameter (in), then a function type’s parameter (in: a flip), so out.',
  });
});

it('tells the uses that break a promise from those that do not count', () => {
  const { uses } = at(
    'class A<out ¦T>(first: T, private var item: T) { fun has(x: @UnsafeVariance T) {}; fun put(x: T) {} }',
  );
  expect(uses.map(({ exemption, conflicts }) => [!!exemption, conflicts])).toEqual([
    [true, false],
    [true, false],
    [true, false],
    [false, true],
  ]);
});

it('has nothing for a function’s type parameter', () => {
  expect(at('fun <¦T> f(x: T) {}')).toBeNull();
});

it.each([
  ['interface A<T> { fun get(): T }', 'out'],
  ['interface A<T> { fun put(x: T) }', 'in'],
  ['class A<T>(val value: T, val next: A<T>?)', 'out'],
  ['class A<T>(private var value: T) { fun get() = value }', 'out'],
  ['interface A<T> : Comparable<T>', 'in'],
  ['class A<T>(var value: T)', undefined],
  ['interface A<T>', undefined],
  ['class A<T>(val value: T) { inner class B { fun put(x: T) {} } }', undefined],
  ['class A<T>(val value: T)\nfun f(a: A<in Int>) {}', undefined],
  ['class A<T>(private var value: T) { fun get() = value; fun peek(other: A<Int>) = other.value }', undefined],
])('hints at a modifier for `%s` only if it would compile: %s', (text, modifier) => {
  const hints = check(text).filter(({ code }) => code === 'CAN_BE_VARIANT');
  expect(hints.map(({ message }) => /could be `(\w+)`/.exec(message)[1])).toEqual(modifier ? [modifier] : []);
  if (modifier) expect(check(text.replace('<T>', `<${modifier} T>`))).toEqual([]);
});
