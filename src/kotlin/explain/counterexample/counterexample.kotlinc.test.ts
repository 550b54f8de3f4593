import { expect, test } from 'vitest';
import { kotlinc } from '../../../../scripts/kotlinc/oracle';
import { check, counterexampleFor } from '../../service';
import { MARKED_FILES } from '../../testdata/files';
import { BREAKABLE } from './test-cases';

const COURSE = import.meta.glob<string>(['/lessons/**/*.kt', '/examples/*.kt'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Every counterexample that the project's own Kotlin gets. Those that differ only in comments count once. */
const programs = new Map<string, [name: string, program: string]>();
for (const [name, text] of [...BREAKABLE, ...MARKED_FILES, ...Object.entries(COURSE)]) {
  for (const problem of check(text)) {
    const program = counterexampleFor(text, problem);
    if (program) programs.set(program.replace(/^ *\/\/.*\n/gm, ''), [`${name}, line ${problem.line}`, program]);
  }
}

test.each([...programs.values()])('%s', async (_name, program) => {
  const { diagnostics, run } = await kotlinc(program, { run: true });
  expect(
    diagnostics.filter(({ severity }) => severity === 'error'),
    program,
  ).toEqual([]);
  expect(run?.exception, program).toBe('java.lang.ClassCastException');
});
