import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepUnchanged } from './keep-unchanged';

test('a part that did not change is the earlier object', () => {
  const earlier = { graphs: [{ nodes: ['Dog'] }, { nodes: ['Box<Dog>'] }], caption: 'kept' };
  const next = { graphs: [{ nodes: ['Dog'] }, { nodes: ['Box<Dog>', 'Box<Cat>'] }], caption: 'lost' };
  const merged = keepUnchanged(earlier, next);
  expect(merged).toEqual(next);
  expect(merged.graphs[0]).toBe(earlier.graphs[0]);
  expect(keepUnchanged(earlier, structuredClone(earlier))).toBe(earlier);
});

test('the result always equals the new value', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(undefined, null, 0, 'a'),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'b', '0'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, value, (earlier, next) => void expect(keepUnchanged(earlier, next)).toStrictEqual(next)),
    { seed: 1, numRuns: 1000 },
  );
});
