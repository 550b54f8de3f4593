import { expect, test } from 'vitest';
import { kotlinc } from '../../../scripts/kotlinc/oracle';
import { MARKED_FILES } from './files';
import { readMarks, verdict } from './marks';

/** The warnings that must be marked wherever kotlinc gives them. Any other counts only in a file that marks it. */
const TRACKED_WARNINGS = ['UNCHECKED_CAST', 'REDUNDANT_PROJECTION', 'FINAL_UPPER_BOUND'];

test.each(MARKED_FILES)('%s', async (_name, source) => {
  const marks = readMarks(source);
  const warnings = new Set([...TRACKED_WARNINGS, ...marks.map((mark) => mark.code)]);
  const undecided = new Set(marks.filter((mark) => mark.severity === 'unsupported').map((mark) => mark.line));
  const decided = ({ line }) => !undecided.has(line);

  const { diagnostics } = await kotlinc(source);
  const real = diagnostics.filter(({ severity, code }) => severity === 'error' || warnings.has(code));
  expect(verdict(marks.filter(decided))).toEqual(verdict(real.filter(decided)));
});
