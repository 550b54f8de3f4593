import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { run } from './service';
import { PROGRAMS, transcript } from './testdata/programs';

// The time limit is not under test here.
beforeEach(() => void vi.spyOn(Date, 'now').mockReturnValue(0));
afterEach(() => vi.restoreAllMocks());

test.each(PROGRAMS)('%s does what it does on the JVM', (_path, source, expected) => {
  const { refusal, stop, stdout, crash } = run(source);
  expect(refusal ?? stop).toBeUndefined();
  const lines = crash?.trace.flatMap(({ place }) => place?.line ?? []) ?? [];
  expect(transcript(stdout, crash?.className, lines)).toBe(expected);
});
