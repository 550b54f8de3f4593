import { expect, test } from 'vitest';
import { readMarks, verdict } from './marks';

test('reads every kind of mark, and no other comment', () => {
  const source = ['a // error: B, A // warning: C', 'b // an error: NOT_A_MARK', 'c // unsupported'].join('\n');
  expect(verdict(readMarks(source))).toEqual([
    '1: error A',
    '1: error B',
    '1: warning C',
    '3: unsupported NOT_CHECKED',
  ]);
});
