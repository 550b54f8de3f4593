import fc from 'fast-check';
import { expect, test } from 'vitest';
import UNIT from '../../../scripts/bench/unit.kt?raw';
import { check } from '../service';
import { tokenize } from '../syntax/lexer';
import { MARKED_FILES } from '../testdata/files';

/** `FUZZ_CUTS=100000 npm run test:unit fuzz` tries every cut of every file. */
const CUTS_PER_FILE = Number(process.env.FUZZ_CUTS ?? 4);

function expectAnAnswer(source) {
  const isInside = ({ start, end }) => 0 <= start && start <= end && end <= source.length;
  const faults = check(source).filter((problem) => problem.code === 'INTERNAL_ERROR' || !isInside(problem));
  expect(faults, source).toEqual([]);
}

const without = (source, token) => `${source.slice(0, token.start)} ${source.slice(token.end)}`;

test('a valid file cut off after any token gets an answer', () => {
  for (const token of tokenize(UNIT, [])) expectAnAnswer(UNIT.slice(0, token.end));
});

test('a valid file with any one token deleted gets an answer', () => {
  for (const token of tokenize(UNIT, [])) expectAnAnswer(without(UNIT, token));
});

test.each(MARKED_FILES)('%s, cut short or missing a token, gets an answer', (_name, source) => {
  const tokens = tokenize(source, []);
  const count = Math.min(CUTS_PER_FILE, tokens.length);
  const [chosen] = fc.sample(fc.subarray(tokens, { minLength: count, maxLength: count }), { seed: 3, numRuns: 1 });
  for (const token of chosen) {
    expectAnAnswer(source.slice(0, token.end));
    expectAnAnswer(without(source, token));
  }
});
