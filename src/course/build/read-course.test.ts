import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, it } from 'vitest';
import { readCourse } from './read-course';

const LESSON = `---
title: A question?
panel: why
predict:
  line: val b
  ifYes: No.
goals:
  - text: It works
    accepts: 'val n: Int = b'
    prints: 1.0
---

Some \`Box<Dog>\` text.

## Your turn

Fix it.

\`\`\`kotlin
val pet = Dog()
\`\`\`
`;

const MD = '01-one/01-first/lesson.md';

const FILES = {
  'examples.kt': 'open class Animal\n\nclass Dog : Animal()\n\nclass Cat : Animal()\n',
  'practice.yaml': '[]',
  'reference/cheat-sheet.md': '---\ntitle: Sheet\n---\n',
  'reference/diagnostics/SOME_CODE.md': '---\ntitle: T\nlesson: first\nmessage: M\n---\n',
  '01-one/chapter.md': '---\ntitle: One\nsummary: S\n---\n',
  [MD]: LESSON,
  '01-one/01-first/start.kt': 'val a = 1\nval b: String = a\n',
  '01-one/01-first/solution.kt': 'val a = 1\nval b = a\n',
};

let root: string;
afterEach(() => rmSync(root, { recursive: true }));

function read(changes: Record<string, string | null> = {}) {
  root = mkdtempSync(join(tmpdir(), 'lessons-'));
  for (const [name, text] of Object.entries({ ...FILES, ...changes })) {
    if (text === null) continue;
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return readCourse(root);
}

function copyOfLesson(folder: string) {
  const own = Object.entries(FILES).filter(([name]) => name.includes('01-first'));
  return Object.fromEntries(own.map(([name, text]) => [name.replace('01-first', folder), text]));
}

describe('a well-formed course', () => {
  it('gives a lesson its slug as its id, and its prediction the line of the starting code', () => {
    const { lesson } = read().lessons[0];
    expect(lesson.id).toBe('first');
    expect(lesson.prediction?.question).toBe('Does line 2 compile?');
    expect(lesson.intro).toEqual([
      { kind: 'paragraph', children: ['Some ', { kind: 'code', code: 'Box<Dog>' }, ' text.'] },
    ]);
  });

  it('keeps expected output as it was written', () => {
    expect(read().lessons[0].lesson.goals[0].claims[1]).toMatchObject({ kind: 'run', prints: '1.0' });
  });

  it('completes a Kotlin block with the examples that it needs, and no others', () => {
    const [{ block, place }] = read().lessons[0].snippets;
    expect(block.program).toContain('open class Animal\nclass Dog');
    expect(block.program).not.toContain('Cat');
    expect(place.line).toBe(20);
  });

  it('orders lessons by number, not by spelling', () => {
    const { chapters } = read({ ...copyOfLesson('100-last'), ...copyOfLesson('20-middle') });
    expect(chapters[0].lessons.map(({ id }) => id)).toEqual(['first', 'middle', 'last']);
  });

  it('reads files saved on Windows', () => {
    expect(read({ [MD]: `\uFEFF${LESSON.replaceAll('\n', '\r\n')}` }).lessons[0].lesson.title).toBe('A question?');
  });
});

describe('a broken course names the file and the line', () => {
  it.each([
    ['an unknown key', 'panel: why', 'pannel: why', /lesson\.md:3: Unknown key `pannel`/],
    ['an unknown panel', 'panel: why', 'panel: how', /lesson\.md:3: `panel` must be one of/],
    ['a missing key', 'title: A question?\n', '', /lesson\.md:2: .* needs `title`/],
    ['bad YAML', "'val n: Int = b'", 'val n: Int = b', /lesson\.md:9: .*needs quotes/],
    ['a line that is not there', 'line: val b', 'line: val c', /lesson\.md:5: start\.kt does not contain `val c`/],
    ['an ambiguous line', 'line: val b', 'line: val', /lesson\.md:5: .*more than once/],
    ['no reply', '  ifYes: No.\n', '', /lesson\.md:5: .*a reply for each wrong one/],
    ['an empty goal', / {4}accepts.*\n.*\n/, '', /lesson\.md:8: A goal needs/],
    ['a place with no crash', 'prints: 1.0', 'crashesOn: b', /lesson\.md:10: `crashesOn` needs `throws`/],
    ['a type outside backticks', '`Box<Dog>`', 'Box<Dog>', /lesson\.md:13: .*between backticks/],
    ['a script link', 'Fix it.', '[Fix](javascript:fix)', /lesson\.md:17: A link must start/],
    ['an unknown heading', '## Your turn', '## Task', /lesson\.md:15: A lesson's headings/],
    ['an unmarked block', '```kotlin', '```', /lesson\.md:19: .*marked `kotlin`/],
    ['too many words', 'Fix it.', 'word '.repeat(200), /lesson\.md:\d+: This lesson has \d+ words/],
  ])('for %s', (_name, from, to, message) => {
    expect(() => read({ [MD]: LESSON.replace(from, to) })).toThrow(message);
  });

  it.each([
    ['a missing solution', { '01-one/01-first/solution.kt': null }, /solution\.kt:1: This file is missing/],
    ['a stray Kotlin file', { '01-one/01-first/other.kt': '' }, /other\.kt:1: Name this file/],
    ['a folder without a number', copyOfLesson('second'), /second:1: Name this folder/],
    ['an id used twice', copyOfLesson('02-first'), /02-first.lesson\.md:1: The id `first` is taken/],
    [
      'a page whose lesson is gone',
      { 'reference/diagnostics/SOME_CODE.md': '---\ntitle: T\nlesson: gone\nmessage: M\n---\n' },
      /SOME_CODE\.md:3: No lesson has the id `gone`/,
    ],
  ])('for %s', (_name, changes, message) => {
    expect(() => read(changes)).toThrow(message);
  });
});
