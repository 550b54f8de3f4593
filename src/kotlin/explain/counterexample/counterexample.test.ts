import { expect, test } from 'vitest';
import { run } from '../../run/service';
import { check, counterexampleFor } from '../../service';
import { ANIMALS } from '../test-programs';
import { BREAKABLE } from './test-cases';

function counterexample(text) {
  return counterexampleFor(
    text,
    check(text).find(({ severity }) => severity === 'error'),
  );
}

test.each(BREAKABLE)('%s', (_name, text, piece) => {
  const program = counterexample(text);
  expect(program.replace(/\n *\/\/ +/g, ' ')).toContain(piece);
  expect([3, 4]).toContain(program.match(/\/\/ \d\. /g).length);
  expect(run(program).crash?.className).toBe('java.lang.ClassCastException');
});

test('takes no body from the user, and no class that the story does not need', () => {
  const program = counterexample(
    `${ANIMALS}class Unused\nclass Pen<out T> { init { error("boom") }\n fun add(pet: T) { while (true) {} } }`,
  );
  expect(program).not.toMatch(/boom|while|Unused/);
});

test.each([
  ['unrelated classes', `${ANIMALS}val dog: Dog = Cat()`],
  ['unrelated type arguments', 'fun f(l: List<String>): List<Int> = l'],
  ['a null in a covariant type', 'fun f(l: List<String?>): List<String> = l'],
  ['a step that can do no harm', `${ANIMALS}fun f(c: Comparator<Animal>): Comparator<Dog> = c`],
])('offers none for %s', (_name, text) => {
  expect(counterexample(text)).toBeNull();
});
