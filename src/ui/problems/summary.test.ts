import { expect, test } from 'vitest';
import { groupByCause, summarize } from './summary';

const problem = (start, severity = 'error', causedBy = undefined) => ({ start, severity, causedBy });
const outline = (problems) =>
  groupByCause(problems).map(({ cause, followOns }) => [cause, ...followOns].map(({ start }) => start));

test('follow-ons fold under their first cause, wherever it stands, and errors come first', () => {
  const problems = [problem(0, 'warning'), problem(1, 'error', 3), problem(2), problem(3), problem(4, 'error', 1)];
  expect(outline(problems)).toEqual([[2], [3, 1, 4], [0]]);
});

test('a cause that is missing or circular hides nothing', () => {
  expect(outline([problem(0, 'error', 9), problem(1, 'error', 2), problem(2, 'error', 1)])).toEqual([[0], [1], [2]]);
});

test.each([
  [[], 'valid', 'Compiles'],
  [['info', 'warning'], 'valid', 'Compiles, 1 warning'],
  [['unsupported'], 'undecided', 'No verdict, 1 part not checked'],
  [['error', 'error', 'unsupported'], 'invalid', '2 errors, 1 part not checked'],
])('%j is %s', (severities, verdict, text) => {
  expect(summarize(severities.map((severity) => problem(0, severity)))).toEqual({ verdict, text });
});
