/** Finds the code that had no problem before an edit and cannot have gained one. It need not be checked again. */
import type { ResolvedFile } from '../infer/resolved-file';
import { skimBody, type WaitingBody } from '../infer/waiting-bodies';
import type * as ast from '../syntax/ast';
import type { Part, Parts } from './parts';
import { reachOf } from './reach';

/** For each declaration, its earlier self: the lists are matched from both ends, up to the first outlines that differ. */
function matchUp(before: readonly Part[], after: readonly Part[]): (Part | undefined)[] {
  const common = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < common && before[head].outline === after[head].outline) head++;
  while (head + tail < common && before.at(-1 - tail)?.outline === after.at(-1 - tail)?.outline) tail++;
  return after.map((_, i) =>
    i < head ? before[i] : i >= after.length - tail ? before.at(i - after.length) : undefined,
  );
}

/** What is suppressed leaves no finding behind, so such code only looks free of problems. */
const maySuppress = (text: string): boolean => text.includes('Suppress');

/** Top-level declarations, and functions whose bodies may go on waiting. `waiting` gave the bodies of `after`. */
export function settledNodes(
  file: ResolvedFile,
  waiting: readonly WaitingBody[],
  before: Parts,
  after: Parts,
): Set<ast.Node> {
  const settled = new Set<ast.Node>();
  if (before.header !== after.header || maySuppress(after.header)) return settled;
  const earlier = matchUp(before.declarations, after.declarations);
  const kept = new Set(earlier);
  const changed = [
    ...before.declarations.filter((part) => !kept.has(part)),
    ...after.declarations.filter((_, i) => earlier[i]?.isBroken ?? true),
  ];
  const reached = reachOf(changed, after, file.text);
  if (!reached) return settled;

  let next = 0;
  after.declarations.forEach((part, i) => {
    const bodies = waiting.slice(next, (next += part.bodies.length));
    const old = earlier[i];
    if (!old || reached.has(part) || maySuppress(file.text.slice(part.start, part.end))) return;
    const quiet = bodies.filter((body, j) => {
      const [was, is] = [old.bodies[j], part.bodies[j]];
      return !was.hasFindings && was.text === is.text && !reached.has(is) && skimBody(body);
    });
    for (const { declaration } of quiet) settled.add(declaration);
    if (!old.hasFindings && quiet.length === bodies.length) settled.add(file.tree.declarations[i]);
  });
  return settled;
}
