import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference } from './text-difference';

test('only what changed is replaced', () => {
  expect(difference('class Box<T>', 'class Box<out T>')).toEqual({ start: 10, end: 10, text: 'out ' });
});

test('the replacement gives the new text and splits no character', () => {
  // The first two share their leading half, and the first and the third their trailing half.
  const text = fc.string({ unit: fc.constantFrom('\ud83d\udc36', '\ud83d\udc31', '\ud83c\udc36', 'a') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { start, end, text } = difference(before, after);
      const parts = [before.slice(0, start), text, before.slice(end)];
      return parts.join('') === after && parts.every((part) => part.isWellFormed());
    }),
    { seed: 1, numRuns: 500 },
  );
});
