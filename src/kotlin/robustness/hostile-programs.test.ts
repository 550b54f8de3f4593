import { expect, test } from 'vitest';
import { check } from '../service';
import { HOSTILE_PROGRAMS } from './hostile-programs';

// `npm run bench` measures how long these take.
test.each(Object.entries(HOSTILE_PROGRAMS))('%s', (_name, { source, verdict }) => {
  const stoppers = check(source).filter(({ severity }) => severity === 'error' || severity === 'unsupported');
  const codes = [...new Set(stoppers.map(({ code }) => code))];
  expect(codes).not.toContain('INTERNAL_ERROR');
  if (verdict === 'invalid') expect(codes).not.toEqual([]);
  else expect(stoppers.filter(({ severity }) => severity === 'error').slice(0, 3)).toEqual([]);
});
