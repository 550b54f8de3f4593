import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ShortcutKind } from '../../kotlin/service';
import { PANELS, type Block, type Goal, type Lesson } from '../content';
import { SHORTCUTS } from '../fair-play';
import { inlineText, plainText, splitSections } from '../prose';
import type { Field } from './fields';
import { readMarkdown, type MarkdownFile, type Snippet } from './markdown';
import { offsetIn, readPrediction } from './read-prediction';
import { ContentError, readText, type Place } from './source';

export interface Attempt {
  file: string;
  text: string;
}

/** A lesson, with what only its verification needs. */
export interface LessonSource {
  lesson: Lesson;
  folder: string;
  /** `solution.kt` and every `solution-*.kt`. */
  solutions: Attempt[];
  /** Every `wrong-*.kt`. */
  wrongAnswers: Attempt[];
  snippets: Snippet[];
  predictionPlace?: Place;
  goalPlaces: Place[];
}

const HEADINGS = ['Why', 'Your turn', 'Takeaway'];
const MOST_WORDS = 200;

function readGoal(field: Field): Goal {
  const { text, given, accepts, rejects, calling, prints, throws, crashesOn } = field.fields(
    ['text'],
    ['given', 'accepts', 'rejects', 'calling', 'prints', 'throws', 'crashesOn'],
  );
  const probes = (snippets: Field | undefined, compiles: boolean): Goal['claims'] =>
    (snippets?.texts() ?? []).map((code) => ({ kind: 'probe', given: given?.text() ?? '', code, compiles }));
  const claims = [...probes(accepts, true), ...probes(rejects, false)];
  if (crashesOn && !throws) crashesOn.fail('`crashesOn` needs `throws`.');
  if (prints || throws) {
    claims.push({
      kind: 'run',
      calling: calling?.text().trimEnd(),
      prints: prints?.text(),
      throws: throws?.text(),
      crashesOn: crashesOn?.text(),
    });
  } else if (calling) {
    calling.fail('`calling` needs `prints` or `throws`.');
  }
  if (claims.length === 0) field.fail('A goal needs one of: accepts, rejects, prints, throws.');
  return { text: text.text(), claims };
}

function readDiagram(field: Field): Lesson['diagram'] {
  const { view, subject, extremes } = field.fields([], ['view', 'subject', 'extremes']);
  return {
    view: view?.oneOf(['variance', 'projections', 'classes']),
    subject: subject?.text(),
    extremes: extremes?.flag(),
  };
}

function readProse(
  file: string,
  { blocks, places }: MarkdownFile,
): Pick<Lesson, 'intro' | 'why' | 'task' | 'takeaway'> {
  const unused = new Set(HEADINGS);
  for (const [block, place] of places) {
    if (block.kind === 'heading' && !unused.delete(inlineText(block.children))) {
      throw new ContentError(place, `A lesson's headings are, once each: ${HEADINGS.join(', ')}.`);
    }
  }
  const last = [...places.values()].at(-1) ?? { file, line: 1 };
  const words = plainText(blocks).split(/\s+/).length;
  if (words > MOST_WORDS) throw new ContentError(last, `This lesson has ${words} words. Cut it to ${MOST_WORDS}.`);
  const sections = splitSections(blocks);
  const [why, task, takeaway] = HEADINGS.map(
    (heading): Block[] => sections.find(({ title }) => title === heading)?.blocks ?? [],
  );
  if (task.length === 0) throw new ContentError(last, 'A lesson needs a section `## Your turn`.');
  return { intro: sections[0].blocks, why, task, takeaway };
}

function readAttempts(folder: string): Pick<LessonSource, 'solutions' | 'wrongAnswers'> {
  const names = readdirSync(folder).filter((name) => name.endsWith('.kt') && !name.startsWith('.'));
  const stray = names.find((name) => !/^(start|solution|solution-.+|wrong-.+)\.kt$/.test(name));
  if (stray) {
    const problem = 'Name this file start.kt, solution.kt, solution-NAME.kt or wrong-NAME.kt.';
    throw new ContentError({ file: join(folder, stray), line: 1 }, problem);
  }
  const read = (prefix: string): Attempt[] =>
    names
      .filter((name) => name.startsWith(prefix))
      .map((name) => ({ file: join(folder, name), text: readText(join(folder, name)) }));
  return { solutions: read('solution'), wrongAnswers: read('wrong') };
}

export function readLesson(folder: string, id: string, examples: string): LessonSource {
  const file = join(folder, 'lesson.md');
  const markdown = readMarkdown(file, examples);
  const { title, panel, goals, challenge, focus, diagram, predict, keep, allow, hints } = markdown.frontMatter.fields(
    ['title', 'panel', 'goals'],
    ['challenge', 'focus', 'diagram', 'predict', 'keep', 'allow', 'hints'],
  );
  const start = readText(join(folder, 'start.kt'));
  const prediction = predict && readPrediction(predict, start);
  keep?.list().forEach((code) => offsetIn(start, code));
  const lesson: Lesson = {
    id,
    title: title.text(),
    challenge: challenge?.flag() ?? false,
    panel: panel.oneOf(PANELS),
    cursor: focus ? offsetIn(start, focus) : 0,
    diagram: diagram && readDiagram(diagram),
    ...readProse(file, markdown),
    prediction,
    goals: goals.list().map(readGoal),
    keep: keep?.texts() ?? [],
    allow: allow?.list().map((kind) => kind.oneOf(Object.keys(SHORTCUTS) as ShortcutKind[])) ?? [],
    hints: hints?.texts() ?? [],
    start,
    solution: readText(join(folder, 'solution.kt')),
  };
  return {
    lesson,
    folder,
    ...readAttempts(folder),
    snippets: markdown.snippets,
    predictionPlace: predict?.place,
    goalPlaces: goals.list().map(({ place }) => place),
  };
}
