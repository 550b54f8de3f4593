import { describe, expect, it } from 'vitest';
import { kotlinc, type KotlincVerdict } from '../../../scripts/kotlinc/oracle';
import { readCourse } from '../build/read-course';
import { DRILL_KINDS } from '../drills/drill';
import { generateDrill } from '../drills/generate';
import { solveDrill } from '../drills/question';
import { seededRandom } from '../fixtures/seeded-random';
import { messageScore } from '../search';
import type { Toolchain } from '../toolchain';
import { ownToolchain } from './own-toolchain';
import { verifyDiagnostic, verifyLesson, verifySnippet } from './verify';

const { lessons, cheatSheet, diagnostics, practice } = readCourse('lessons');
const verdicts = new Map<string, KotlincVerdict>();

const realToolchain: Toolchain = {
  outline: ownToolchain.outline,
  async check(text) {
    if (!verdicts.has(text)) verdicts.set(text, await kotlinc(text));
    return verdicts.get(text)!.diagnostics;
  },
  async run(text) {
    const { run } = await kotlinc(text, { run: true });
    if (!run || run.timedOut) return { stdout: '', obstacle: 'It did not run to its end on the JVM.' };
    return { stdout: run.stdout, exception: run.exception ?? undefined };
  },
};

describe('kotlinc confirms', () => {
  it.each(lessons.map((source) => [source.lesson.id, source] as const))('the lesson %s', async (_id, source) => {
    expect(await verifyLesson(source, realToolchain)).toEqual([]);
  });

  it('the cheat sheet', async () => {
    for (const snippet of cheatSheet.snippets) expect(await verifySnippet(snippet, realToolchain)).toEqual([]);
  });

  it.each(diagnostics.map((source) => [source.page.code, source] as const))('the page on %s', async (code, source) => {
    expect(await verifyDiagnostic(source, realToolchain)).toEqual([]);
    const { message } = (await realToolchain.check(source.snippets[0].block.program)).find(
      (each) => each.code === code,
    )!;
    expect(messageScore(source.page.message, message), message).toBeGreaterThan(0);
  });

  it.each(practice.levels)('a sample of the drills of $name', async (level) => {
    const random = seededRandom(1);
    for (const kind of DRILL_KINDS) {
      for (let count = 0; count < 6; count++) {
        const drill = await generateDrill(kind, level, practice.examples, ownToolchain, random);
        const ours = await solveDrill(drill, practice.examples, ownToolchain);
        expect(await solveDrill(drill, practice.examples, realToolchain), JSON.stringify(drill)).toBe(ours);
      }
    }
  });
});
