import { describe, expect, it } from 'vitest';
import { askSubtype, check, explainProblem, whyAt, whyText } from '../../service';
import { ANIMALS, FRUIT, withCursor } from '../test-programs';

const BOX = `${ANIMALS}class Box<T>(var item: T)\n`;

function whyFirst(text) {
  const problem = check(text).find(({ severity, causedBy }) => severity !== 'info' && causedBy === undefined);
  return whyText(text, problem);
}

describe('a mismatch', () => {
  it('unfolds from the two types to the member that makes the class invariant, with the source of each step', () => {
    const text = `${BOX}fun f(dogs: Box<Dog>) { val animals: Box<Animal> = dogs }`;
    const { summary, steps } = explainProblem(text, check(text)[0]);
    expect(summary).toBe(
      'A `Box<Dog>` cannot be used as a `Box<Animal>`, because `T` is invariant in `Box`: otherwise `var item: T` could let in an `Animal` that is not a `Dog`.',
    );
    const claim = steps.at(-1);
    const [rule] = claim.because;
    const [member] = rule.because;
    expect(claim).toMatchObject({ text: '`Box<Dog>` is not a subtype of `Box<Animal>`.', holds: false });
    expect(member.text).toBe('`var item: T` both gives and takes a `T`.');
    expect([rule, member].map(({ at }) => text.slice(at.start, at.end))).toEqual(['T', 'var item: T']);
  });

  it.each([
    ['fun f(a: MutableList<Dog>): MutableList<Animal> = a', '`fun add(element: E): Boolean` could let in an `Animal`'],
    ['fun f(a: List<Animal>): List<Dog> = a', 'may give out an `Animal` where a `Dog` is promised'],
    ['fun f(a: (Dog) -> Unit): (Animal) -> Unit = a', 'only accepts a `Dog`, and would be handed any `Animal`'],
    ['fun f(a: List<Box<Dog>>): List<Box<Animal>> = a', 'a `Box<Dog>` inside it would have to be a `Box<Animal>`'],
    ['fun f(a: Dog?): Dog = a', 'may be `null`'],
    ['fun <T : Animal> f(a: Dog): T = a', 'whoever calls `f` chooses `T`'],
    ['fun <T> f(a: T): Any = a', 'may be `null`'],
    ['fun f(a: Int): Long = a', 'never converts a number'],
    ['class P<T>(val item: T)\nfun f(a: P<Dog>): P<Animal> = a', 'could be declared `out T`'],
  ])('names the root cause of `%s`', (line, cause) => {
    expect(whyFirst(BOX + line)).toContain(cause);
  });

  it('puts the unknown behind a projection in words', () => {
    const why = whyFirst(`${FRUIT}fun f(crate: Crate<out Fruit>) { crate.add(Orange()) }`);
    expect(why).toContain('some one unknown subtype of `Fruit`');
    expect(why).not.toContain('Captured');
  });
});

it.each([
  ['interface P<out T> { fun put(item: T) }', 'never takes in a `T`, but `fun put(item: T)` does'],
  ['class Pen<T : Animal>\nval pen: Pen<String>? = null', '`Pen` only accepts a subtype of `Animal`'],
  ['fun f(a: Any) = a is List<Dog>', 'does not remember its type arguments'],
  ['fun f(a: Any) = a as List<Dog>', '`ClassCastException` comes later'],
  ['fun <T> f() = arrayOf<T>()', 'needs the real class of `T` at run time'],
  ['fun f() { val a = emptyList() }', 'Nothing in this call of `emptyList` says what `T` is'],
  ['fun <T> f(a: T) = a.bark()', '`T` could be any type at all'],
  ['fun <T : Dog?> f(a: T) = a.hashCode() + a.legs\nval Dog.legs get() = 4', 'may be `null` although'],
  ['fun f(a: List<Dog>) = a.add(Dog())', 'read-only'],
  [
    'interface S<T> { fun put(a: T) }\nabstract class D : S<Animal> { override fun put(a: Dog) {} }',
    'a `Dog` here and an `Animal` there',
  ],
  ['interface S<T> { fun get(): T }\nclass D : S<Dog> { override fun get() = Animal() }', 'never widen'],
  ['fun <out T> f() {}', 'Only a class or an interface'],
])('explains the error in `%s`', (line, reason) => {
  expect(whyFirst(ANIMALS + line)).toContain(reason);
});

it.each([
  ['fun f(box: Box<out Animal>) { box.item = Dog() }', 'You cannot assign this to `item` through a `Box<out Animal>`'],
  ['fun f(box: Box<in Dog>): Dog = box.item', '`box.item` is only known to be an `Any?`'],
  [
    'fun <T> swap(a: Box<T>, b: Box<T>) {}\nfun f(a: Box<Dog>, b: Box<Cat>) = swap(a, b)',
    'cannot be both `Dog` and `Cat`',
  ],
  ['fun <T : Comparable<T>> best(a: T) {}\nfun f() = best(Dog())', '`T` must be `Comparable<T>` or a subtype of it'],
  ['class A<T>(val a: T) { fun <T : Dog> f(): Dog = a }', 'two type parameters named `T`'],
  ['fun <T> f(): T = T()', 'Pass in what you need from it instead'],
  ['fun f(a: Array<Dog>) = a as Array<Animal>', '`ArrayStoreException`'],
])('goes behind the two types of the message in `%s`', (line, reason) => {
  expect(whyFirst(BOX + line)).toContain(reason);
});

it('explains why an argument is allowed', () => {
  const { explanation } = whyAt(
    ...withCursor(`${ANIMALS}fun feed(all: List<Animal>) {}\nfun f(dogs: List<Dog>) = feed(¦dogs)`),
  );
  expect(explanation).toMatchObject({
    verdict: 'allowed',
    summary:
      'A `List<Dog>` can be used as a `List<Animal>`, because `E` is `out` in `List` and `Dog` is a subtype of `Animal`.',
  });
});

it('has nothing to say on a blank line', () => {
  expect(whyAt(...withCursor(`${BOX}¦\n`))).toBeNull();
});

describe('askSubtype', () => {
  it('gives up on a question that never ends', () => {
    const answer = askSubtype('interface N<in Z>\nclass C<X> : N<N<C<C<X>>>>', 'C<Int>', 'N<C<Int>>');
    expect(answer).toEqual({ kind: 'invalid', message: expect.stringContaining('keeps unfolding') });
  });

  it.each([
    ['Box<Dog>', 'Box<Animal>', false],
    ['Box<Dog>', 'Box<out Animal>', true],
    ['Box<in Animal>', 'Box<in Dog>', true],
    ['Box<*>', 'Box<Any?>', false],
    ['Nothing', 'Box<Dog>', true],
    ['(Animal) -> Dog', '(Dog) -> Animal', true],
  ])('%s <: %s is %s', (sub, sup, holds) => {
    expect(askSubtype(BOX, sub, sup)).toMatchObject({ kind: 'answer', holds, explanation: { steps: [{ holds }] } });
  });

  it.each([
    ['Box<', 'not a complete type'],
    ['Wolf', 'no type named `Wolf`'],
    ['Box', 'takes one type argument'],
    ['List<in Dog>', 'contradicts `in Dog`'],
    ['Enum<Dog>', 'must be a subtype of'],
    ['java.nio.file.Path', 'does not check'],
  ])('refuses `%s`, and leaves the file’s problems as they were', (written, message) => {
    expect(askSubtype(BOX, written, 'Any')).toEqual({ kind: 'invalid', message: expect.stringContaining(message) });
    expect(check(BOX)).toEqual([]);
  });
});
