import { expect, test } from 'vitest';
import { kotlinc } from '../../../scripts/kotlinc/oracle';
import { PROGRAMS, transcript } from './testdata/programs';

test.each(PROGRAMS)('%s has the transcript that the JVM gives', async (_path, source, expected) => {
  const { exit, run } = await kotlinc(source, { run: true });
  expect(exit).toBe('OK');
  const lines = [...run.stderr.split('Caused by')[0].matchAll(/\(Main\.kt:(\d+)\)/g)].map(([, line]) => Number(line));
  expect(transcript(run.stdout, run.exception, lines)).toBe(expected);
});
