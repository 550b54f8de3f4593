import { describe, expect, it } from 'vitest';
import { askSubtype, hoverAt, membersAt, type Step } from '../../kotlin/service';
import { readCourse } from '../build/read-course';
import { explainRead, type Explainer } from './explain-read';

const { examples, levels } = readCourse('lessons').practice;

const checker: Explainer = {
  membersAt: async (...args) => membersAt(...args),
  hoverAt: async (...args) => hoverAt(...args),
  askSubtype: async (...args) => askSubtype(...args),
};

/** The first option is the right one, and the last is chosen. */
async function stepsOf(source: string, code: string, ...options: string[]) {
  const picks = { answer: 0, chosen: options.length - 1 };
  return (await explainRead({ kind: 'read', source, code, options }, picks, examples, checker)).steps;
}

const outlineOf = (steps: Step[], indent = ''): string =>
  steps.map(({ text, because = [] }) => `${indent}${text}\n${outlineOf(because, `${indent}  `)}`).join('');

describe('the derivation of a read', () => {
  it('follows each link of a chain', async () => {
    expect(outlineOf(await stepsOf('List<Box<in Dog>>', 'source[0].item', 'Any?'))).toMatchInlineSnapshot(`
      "\`source\` has the type \`List<Box<in Dog>>\`.
      \`source[0]\` has the type \`Box<in Dog>\`.
        \`List<out E>\` declares \`fun get(index: Int): E\`.
        Here \`E\` is \`Box<in Dog>\`.
      \`source[0].item\` has the type \`Any?\`.
        \`Box<T>\` declares \`var item: T\`.
        Here \`T\` is some one unknown supertype of \`Dog\`.
        So the read gets the lowest type that covers all the possibilities.
      "
    `);
  });

  it('shows the bound that a star keeps', async () => {
    expect(outlineOf(await stepsOf('Kennel<*>', 'source.resident', 'Animal'))).toContain('`Kennel<T : Animal>`');
  });

  it('goes through an extension', async () => {
    expect(outlineOf(await stepsOf('List<Dog>', 'source.firstOrNull()', 'Dog?'))).toContain('`T` is `Dog`');
  });

  it('refutes a choice that is too narrow, and one that is too wide', async () => {
    const refutation = async (choice: string) =>
      outlineOf((await stepsOf('Crate<out Fruit>', 'source.last()', 'Fruit', choice)).slice(-1));
    expect(await refutation('Orange')).toMatch(/cannot be relied on[^]*`Fruit` is not a subtype of `Orange`/);
    expect(await refutation('Any?')).toMatch(/knows more[^]*`Fruit` is a subtype of `Any\?`/);
  });

  it('makes nothing up about code that is no chain', async () => {
    expect(await stepsOf('Box<Dog>', 'listOf(source).size', 'Int')).toHaveLength(1);
  });

  it.each(levels.flatMap(({ reads }) => reads))('has reasons for every link of $code on $shape', async (read) => {
    const [, ...links] = await stepsOf(read.shape.replace('#', 'Dog'), read.code, 'Dog');
    expect(links.length).toBeGreaterThan(0);
    for (const { because } of links) expect(outlineOf(because ?? [])).toMatch(/declare[^]*\n.*Here .*Dog/);
  });
});
