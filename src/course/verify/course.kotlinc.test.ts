import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { kotlinc, type KotlincVerdict } from '../../../scripts/kotlinc/oracle';
import { readCourse } from '../build/read-course';
import { readText } from '../build/source';
import { DRILL_KINDS } from '../drills/drill';
import { generateDrill } from '../drills/generate';
import { solveDrill } from '../drills/question';
import { seededRandom } from '../fixtures/seeded-random';
import { messageScore } from '../search';
import { blocksCompiling, type Toolchain } from '../toolchain';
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
    const line = /\(Main\.kt:(\d+)\)/.exec(run.stderr)?.[1];
    return { stdout: run.stdout, exception: run.exception ?? undefined, crashLine: line ? Number(line) : undefined };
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

  it.each(readdirSync('examples'))("the playground's example %s", async (name) => {
    const text = readText(`examples/${name}`);
    const marked = text.split('\n').flatMap((line, index) => (line.endsWith('// rejected') ? [index + 1] : []));
    const errorsBy = async ({ check }: Toolchain) =>
      (await check(text)).filter(blocksCompiling).map(({ line, code }) => ({ line, code }));
    const errors = await errorsBy(realToolchain);
    expect([...new Set(errors.map(({ line }) => line))]).toEqual(marked);
    expect(await errorsBy(ownToolchain)).toEqual(errors);
    if (errors.length === 0) expect(await ownToolchain.run(text)).toEqual(await realToolchain.run(text));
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
