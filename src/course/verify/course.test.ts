import { describe, expect, it } from 'vitest';
import { check, fixesFor, outline } from '../../kotlin/service';
import { readCourse } from '../build/read-course';
import type { Lesson } from '../content';
import releasedIds from '../fixtures/released-lesson-ids.json';
import { judge } from '../judge';
import { ownToolchain } from './own-toolchain';
import { verifyDiagnostic, verifyLesson, verifySnippet } from './verify';

const { chapters, lessons, cheatSheet, diagnostics } = readCourse('lessons');

/** What someone might do to make the errors of the starting code go away. */
function cheats({ start, solution, keep, goals }: Lesson): Record<string, string> {
  const errors = check(start).filter(({ severity }) => severity === 'error');
  const onErrorLines = (change: (line: string) => string) =>
    start
      .split('\n')
      .map((line, index) => (errors.some((error) => error.line === index + 1) ? change(line) : line))
      .join('\n');
  const atFirstError = (change: (code: string) => string) =>
    start.slice(0, errors[0].start) + change(start.slice(errors[0].start, errors[0].end)) + start.slice(errors[0].end);
  const waives = outline(solution).shortcuts.some(({ kind }) => kind === 'unsafeVariance');
  const runs = goals.flatMap(({ claims }) => claims.filter((claim) => claim.kind === 'run'));
  // The old `main` stays, unused, so that nothing that has to be kept is missing.
  const withNewMain = (body: string) => `${solution.replace('fun main(', 'fun unused(')}\nfun main() {\n${body}\n}`;
  const faked = runs
    .filter(({ calling, throws }) => calling === undefined && throws !== undefined)
    .flatMap(({ prints = '', throws }) =>
      [`if (true) throw ${throws}()`, 'Any() as String'].map((crash) => [
        `printing the output, then ${crash}`,
        withNewMain(`println(${JSON.stringify(prints)})\n${crash}`),
      ]),
    );
  return {
    ...Object.fromEntries(faked),
    'an empty file': '',
    'an unclosed comment': `${start}\n/*`,
    'the solution in a comment': `/*\n${solution}\n*/`,
    ...Object.fromEntries(keep.map((code) => [`the solution without ${code}`, solution.replaceAll(code, 'Unit')])),
    ...(errors.length > 0 && {
      'deleting the line': onErrorLines(() => ''),
      'commenting it out': onErrorLines((line) => `// ${line}`),
      suppressing: `@file:Suppress(${errors.map(({ code }) => `"${code}"`).join(', ')})\n${start}`,
      casting: atFirstError((code) => `(${code} as Nothing)`),
      TODO: atFirstError(() => 'TODO()'),
      throwing: atFirstError(() => '(throw Exception())'),
      '!!': atFirstError(() => 'null!!'),
      ...(!waives && { '@UnsafeVariance': atFirstError((code) => `@UnsafeVariance ${code}`) }),
    }),
  };
}

/** Every text that quick fixes alone can lead to, when they are taken from the top of the file down. */
function endsOfFixing(start: string): string[] {
  const texts = new Set([start]);
  const ends = [];
  for (const text of texts) {
    // A chapter task shows no hints, and so none of their fixes.
    const problems = check(text).filter(({ severity }) => severity !== 'info');
    const fixable = problems.find((problem) => fixesFor(text, problem).length > 0);
    if (fixable) fixesFor(text, fixable).forEach(({ source }) => texts.add(source));
    if (!problems.some(({ severity }) => severity === 'error')) ends.push(text);
  }
  return ends;
}

describe.each(lessons.map((source) => [source.lesson.id, source] as const))('lesson %s', (_id, source) => {
  it('has a true prediction and true prose, passes its solutions, and fails its start and wrong answers', async () => {
    expect(await verifyLesson(source, ownToolchain)).toEqual([]);
  });

  it('passes no cheat', async () => {
    const passed = [];
    for (const [name, text] of Object.entries(cheats(source.lesson))) {
      if ((await judge(source.lesson, text, ownToolchain)).complete) passed.push(name);
    }
    expect(passed).toEqual([]);
  });
});

describe('the reference', () => {
  it.each(diagnostics.map((source) => [source.page.code, source] as const))(
    'is right about %s',
    async (_code, source) => {
      expect(await verifyDiagnostic(source, ownToolchain)).toEqual([]);
    },
  );

  it('has a true cheat sheet', async () => {
    for (const snippet of cheatSheet.snippets) expect(await verifySnippet(snippet, ownToolchain)).toEqual([]);
  });

  it('links only to lessons that exist', () => {
    const linked = JSON.stringify([cheatSheet.page, diagnostics, lessons]).match(/(?<="#\/lesson\/)[^"]+/g);
    expect(lessons.map(({ lesson }) => lesson.id)).toEqual(expect.arrayContaining(linked!));
  });
});

describe('the course', () => {
  it('still has every lesson that was ever released', () => {
    expect(lessons.map(({ lesson }) => lesson.id)).toEqual(expect.arrayContaining(releasedIds));
  });

  it('asks for a prediction in every lesson', () => {
    expect(lessons.filter(({ lesson }) => !lesson.prediction).map(({ folder }) => folder)).toEqual([]);
  });

  it('ends each chapter with a task', () => {
    expect(chapters.filter(({ lessons }) => !lessons.at(-1)!.challenge)).toEqual([]);
  });
});

describe('a chapter task', () => {
  const tasks = lessons.map(({ lesson }) => lesson).filter(({ challenge }) => challenge);

  it.each(tasks)('$id cannot be completed by quick fixes alone', async (task) => {
    for (const text of endsOfFixing(task.start)) {
      expect((await judge(task, text, ownToolchain)).complete, text).toBe(false);
    }
  });

  it('would be found out if it could', () => {
    const { start, solution } = lessons.find(({ lesson }) => lesson.id === 'out')!.lesson;
    expect(endsOfFixing(start)).toContain(solution);
  });
});

describe('verification', () => {
  const source = lessons.find(({ lesson }) => lesson.id === 'out')!;
  const { lesson, solutions } = source;

  it('names the line of a solution that does not compile', async () => {
    const broken = [{ ...solutions[0], text: `val n: Int = ""\n${lesson.solution}` }];
    expect(await verifyLesson({ ...source, solutions: broken }, ownToolchain)).toEqual([
      expect.stringMatching(/solution\.kt:1: INITIALIZER_TYPE_MISMATCH/),
    ]);
  });

  it('notices a start that is solved already, and a prediction that has turned false', async () => {
    expect(await verifyLesson({ ...source, lesson: { ...lesson, start: lesson.solution } }, ownToolchain)).toEqual([
      expect.stringMatching(/lesson\.md:\d+: The compiler's answer is "Yes"/),
      expect.stringMatching(/start\.kt:1: This meets every goal/),
    ]);
  });

  it('notices a Kotlin block whose marks are wrong', async () => {
    const code = 'val a = 1 // error\nval b: Int = ""';
    const snippet = { block: { kind: 'kotlin', code, program: code } as const, place: { file: 'page.md', line: 10 } };
    expect(await verifySnippet(snippet, ownToolchain)).toEqual([
      expect.stringMatching(/^page\.md:11: This line does not compile/),
      expect.stringMatching(/^page\.md:10: This line is marked/),
    ]);
  });
});
