/** The ways of getting rid of an error without answering it. No goal counts while one of them is in the code. */
import type { Outline, OutlinedDeclaration, ShortcutKind } from '../kotlin/service';
import { lineCount } from './claims';
import type { Lesson, RunClaim } from './content';
import type { RunResult, Toolchain } from './toolchain';

export interface Objection {
  /** Code stands between backticks. */
  message: string;
  span?: { start: number; end: number };
}

/** What an attempt is compared with. */
export interface Baseline {
  start: Outline;
  solution: Outline;
  kept: { code: string; tokens: string[] }[];
  allow: ShortcutKind[];
}

export const SHORTCUTS: Record<ShortcutKind, string> = {
  cast: 'A cast overrules the compiler instead of convincing it.',
  suppress: '`@Suppress` hides the error, and the danger stays.',
  unsafeVariance: '`@UnsafeVariance` turns the check off, and the danger stays.',
  todo: '`TODO()` fits every type only because it crashes.',
  bailOut: 'Code that always throws, or never ends, fits every type and solves nothing.',
  notNull: '`!!` trades the error for a crash.',
};

export async function readBaseline(lesson: Lesson, toolchain: Toolchain): Promise<Baseline> {
  const [start, solution, ...kept] = await Promise.all(
    [lesson.start, lesson.solution, ...lesson.keep].map((text) => toolchain.outline(text)),
  );
  return {
    start,
    solution,
    kept: kept.map(({ tokens }, index) => ({ code: lesson.keep[index], tokens })),
    allow: lesson.allow,
  };
}

function extraShortcuts(attempt: Outline, { solution, allow }: Baseline): Objection[] {
  return (Object.keys(SHORTCUTS) as ShortcutKind[]).flatMap((kind) => {
    const [used, needed] = [attempt, solution].map(({ shortcuts }) => shortcuts.filter((each) => each.kind === kind));
    if (allow.includes(kind) || used.length <= needed.length) return [];
    const advice =
      needed.length === 0 ? 'Solve this one without it.' : `This lesson has room for only ${needed.length}.`;
    return [{ message: `${SHORTCUTS[kind]} ${advice}`, span: used.at(-1) }];
  });
}

/** Whether `pattern` occurs in `tokens`. A variable that has been renamed throughout still matches. */
function holds(tokens: string[], pattern: string[]): boolean {
  const isVariable = (word: string): boolean => /^[\p{Ll}_]/u.test(word);
  const renamed = pattern.map(
    (word, index) =>
      isVariable(word) && pattern[index - 1] !== '.' && pattern[index + 1] !== '(' && !tokens.includes(word),
  );
  const matchesAt = (offset: number): boolean =>
    pattern.every((word, index) => {
      const token = tokens[offset + index] ?? '';
      return token === word || (renamed[index] && word !== 'null' && isVariable(token));
    });
  return tokens.some((_, offset) => matchesAt(offset));
}

/** The declarations with one of these names, and the functions that they use. */
function reachable(attempt: Outline, names: string[]): OutlinedDeclaration[] {
  const roots = attempt.declarations.filter(({ name }) => names.includes(name));
  if (roots.length === 0) return attempt.declarations;
  const isCalled = (name: string): boolean => roots.some(({ tokens }) => tokens.includes(name));
  return [...roots, ...attempt.declarations.filter(({ kind, name }) => kind === 'function' && isCalled(name))];
}

function droppedCode(attempt: Outline, { start, solution, kept }: Baseline): Objection[] {
  return kept.flatMap(({ code, tokens: pattern }) => {
    const homes = [...start.declarations, ...solution.declarations]
      .filter(({ tokens }) => tokens.join(' ').includes(pattern.join(' ')))
      .map(({ name }) => name);
    if (reachable(attempt, homes).some(({ tokens }) => holds(tokens, pattern))) return [];
    const shown = code.endsWith('(') ? `${code}…)` : code;
    return [{ message: `\`${homes[0]}\` still has a job to do: keep \`${shown}\` in it.` }];
  });
}

function ancestors(outline: Outline, name: string): Set<string> {
  const found = new Set([name]);
  for (const each of found) {
    const declaration = outline.declarations.find(({ kind, name }) => kind === 'class' && name === each);
    declaration?.supertypes.forEach((supertype) => found.add(supertype));
  }
  return found;
}

/** Making a Cat a Dog would end most errors, and teach nothing. */
function changedFamily(attempt: Outline, { start, solution }: Baseline): Objection[] {
  const isPlainClass = ({ kind, generic }: OutlinedDeclaration): boolean => kind === 'class' && !generic;
  const names = start.declarations
    .filter(
      (each) => isPlainClass(each) && solution.declarations.find(({ name }) => name === each.name)?.generic === false,
    )
    .map(({ name }) => name);
  const family = (outline: Outline, name: string): string => {
    const all = ancestors(outline, name);
    return names.filter((other) => all.has(other)).join();
  };
  return attempt.declarations.flatMap(({ kind, name, nameSpan }) => {
    if (!names.includes(name) || kind === 'function' || kind === 'property') return [];
    const unchanged =
      kind === 'class' && [start, solution].some((each) => family(each, name) === family(attempt, name));
    return unchanged ? [] : [{ message: `Leave \`${name}\` where it is in the family tree.`, span: nameSpan }];
  });
}

function replacedLibraryTypes(attempt: Outline, { start, solution }: Baseline): Objection[] {
  const declared = new Set([...start.declarations, ...solution.declarations].map(({ name }) => name));
  const used = new Set([...start.tokens, ...solution.tokens]);
  return attempt.declarations
    .filter(({ kind, name }) => (kind === 'class' || kind === 'typeAlias') && used.has(name) && !declared.has(name))
    .map(({ name, nameSpan }) => ({
      message: `\`${name}\` already means something here. Don't redefine it.`,
      span: nameSpan,
    }));
}

export function findObjections(attempt: Outline, baseline: Baseline): Objection[] {
  return [extraShortcuts, droppedCode, changedFamily, replacedLibraryTypes].flatMap((rule) => rule(attempt, baseline));
}

/** Why a crash of the right class is still not the accident that a goal asks for. Undefined if it is. */
export function stagedCrash(
  { throws, crashesOn }: RunClaim,
  { crashLine }: RunResult,
  text: string,
  { tokens, shortcuts }: Outline,
): string | undefined {
  if (throws && tokens.includes(throws))
    return `The crash has to happen by itself, so leave \`${throws}\` out of the code.`;
  if (shortcuts.some(({ start }) => lineCount(text.slice(0, start)) === crashLine)) {
    return `Line ${crashLine} asks for its crash. The one that you are after is on a line that looks innocent.`;
  }
  const squeezed = (code = ''): string => code.replace(/\s/g, '');
  if (squeezed(text.split('\n')[(crashLine ?? 0) - 1]).includes(squeezed(crashesOn))) return undefined;
  return `That is another crash. The one that you are after is on the line with \`${crashesOn}\`.`;
}
