import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lessonToResume, NO_PROGRESS, parseProgress, withLesson } from './progress';
import { mergeProgress, readProgressFile, writeProgressFile } from './progress-file';

const FIXTURE = readFileSync(new URL('./fixtures/progress-v1.json', import.meta.url), 'utf8');

function fixture() {
  const read = readProgressFile(FIXTURE);
  if (!read.ok) throw new Error(read.message);
  return read.file;
}

describe('a progress file', () => {
  it('of version 1 opens', () => {
    const { progress, code } = fixture();
    expect(progress).toEqual(JSON.parse(FIXTURE).progress);
    expect(code.in).toContain('Grüße 🐕');
  });

  it('holds progress in the form in which it is stored', () => {
    expect(parseProgress(JSON.parse(FIXTURE).progress)).toEqual(fixture().progress);
  });

  it('survives a round trip', () => {
    expect(readProgressFile(writeProgressFile(fixture()))).toEqual({ ok: true, file: fixture() });
  });

  it.each([
    ['an empty file', '', /not a progress file/],
    ['Kotlin', 'fun main() {}', /not a progress file/],
    ['other JSON', '[1, 2]', /not a progress file/],
    ['a file that is cut off', FIXTURE.slice(0, 200), /cut off/],
    ['a newer version', FIXTURE.replace('"version": 1', '"version": 2'), /newer/],
    ['no version', FIXTURE.replace('"version": 1,', ''), /damaged/],
    ['a flag that is not one', FIXTURE.replace('"done": true', '"done": "yes"'), /damaged/],
    ['a negative count', FIXTURE.replace('"right": 7', '"right": -7'), /damaged/],
    ['an id that is not a slug', FIXTURE.replace('"out"', '"__proto__"'), /damaged/],
    ['code that is not text', FIXTURE.replace(/"code": .*/, '"code": { "in": 1 }'), /damaged/],
  ])('is refused for %s', (_name, text, message) => {
    expect(readProgressFile(text)).toEqual({ ok: false, message: expect.stringMatching(message) });
  });
});

describe('merging', () => {
  const own = withLesson(withLesson(NO_PROGRESS, 'in', { done: true, choice: 1 }), 'star', { done: true });

  it('keeps what is done on either side', () => {
    const { lessons } = mergeProgress(own, fixture().progress);
    expect(
      Object.keys(lessons)
        .filter((id) => lessons[id]?.done)
        .sort(),
    ).toEqual(['dog-is-an-animal', 'in', 'out', 'star']);
    expect(lessons.in?.choice).toBe(1);
  });

  it('changes nothing the second time', () => {
    const once = mergeProgress(own, fixture().progress);
    expect(mergeProgress(once, fixture().progress)).toEqual(once);
  });
});

describe('resuming', () => {
  const lessons = ['a', 'b', 'c'].map((id) => ({ id, title: id, challenge: false }));

  it.each([
    ['a newcomer', undefined, [], 'a'],
    ['an unfinished lesson', 'b', [], 'b'],
    ['a finished lesson', 'b', ['b'], 'c'],
    ['the end, with a gap before it', 'c', ['b', 'c'], 'a'],
    ['a finished course', 'c', ['a', 'b', 'c'], 'c'],
    ['a lesson that no longer exists', 'gone', ['a'], 'b'],
  ])('after %s', (_name, last, done, expected) => {
    const progress = done.reduce((sum, id) => withLesson(sum, id, { done: true }), { ...NO_PROGRESS, last });
    expect(lessonToResume(lessons, progress).id).toBe(expected);
  });
});
