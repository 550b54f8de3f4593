import { expect, test } from 'vitest';
import { run } from './service';
import { PROGRAMS, transcript } from './testdata/programs';

test.each(PROGRAMS)('%s does what it does on the JVM', (_path, source, expected) => {
  const { refusal, stop, stdout, crash } = run(source);
  expect(refusal ?? stop).toBeUndefined();
  const lines = crash?.trace.flatMap(({ place }) => place?.line ?? []) ?? [];
  expect(transcript(stdout, crash?.className, lines)).toBe(expected);
});
