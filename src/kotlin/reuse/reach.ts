/** How far a change can reach. Code depends on a top-level declaration only by naming it, or something that does. */
import { isOperatorName } from '../checks/declarations/operators';
import { codeAt, partAt, type BodyPart, type Part, type Parts } from './parts';

/** Each name costs a search of the text, and a change that reaches this many leaves little to save. */
const MAX_NAMES = 200;

const LETTER = /[A-Za-z_]/;
const LETTER_OR_DIGIT = /\w/;

/** Comments and strings count too, which costs only a needless check. */
function mentionsOf(name: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
    if (!LETTER.test(text.charAt(at - 1)) && !LETTER_OR_DIGIT.test(text.charAt(at + name.length))) offsets.push(at);
  return offsets;
}

/**
 * The declarations and bodies of `parts` whose meaning may depend on `changed`, which are of this text or the one
 * before. Undefined if that may be any of them.
 */
export function reachOf(changed: readonly Part[], parts: Parts, text: string): Set<Part | BodyPart> | undefined {
  const reached = new Set<Part | BodyPart>();
  const names = new Set<string>();
  const reach = (part: Part): void => {
    reached.add(part);
    for (const name of [part.name, ...part.sealedParents]) if (name !== '') names.add(name);
  };
  changed.forEach(reach);
  for (const name of names) {
    // An operator is called without its name, and an import lends other names.
    if (names.size > MAX_NAMES || isOperatorName(name) || mentionsOf(name, parts.header).length > 0) return undefined;
    for (const offset of mentionsOf(name, text)) {
      const part = partAt(parts.declarations, offset);
      const body = part && codeAt(part, offset);
      if (body) reached.add(body);
      else if (part) reach(part);
    }
  }
  return reached;
}
