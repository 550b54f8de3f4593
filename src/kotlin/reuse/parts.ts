/** A file as plain text in parts, which is all that one check leaves to the next. */
import type { ResolvedFile } from '../infer/resolved-file';
import type { WaitingBody } from '../infer/waiting-bodies';
import type { Finding } from '../symbols/reporter';
import type { Span } from '../syntax/ast';
import { lastAtOrBefore } from '../syntax/lists';
import type { ClassSymbol } from '../types/symbol';

/** A function whose body waits. */
export interface BodyPart extends Span {
  code: Span;
  text: string;
  hasFindings: boolean;
}

/** A top-level declaration. */
export interface Part extends Span {
  name: string;
  /** Its text without the bodies that wait: all that other code can depend on. */
  outline: string;
  bodies: BodyPart[];
  /** The top-level names around its sealed supertypes, to whose cases it adds. */
  sealedParents: string[];
  hasFindings: boolean;
  /** Its outline has an error, and the types that this leaves behind may depend on who asked first. */
  isBroken: boolean;
}

export interface Parts {
  /** The file's annotations, package and imports. */
  header: string;
  declarations: Part[];
}

const startOf = ({ start }: Span): number => start;

/** The one that holds the offset, of spans in source order that do not overlap. */
export function partAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span: T | undefined = spans[lastAtOrBefore(spans, offset, startOf)];
  return span && offset <= span.end ? span : undefined;
}

/** The waiting body whose code, and not just whose signature, holds the offset. */
export function codeAt({ bodies }: Part, offset: number): BodyPart | undefined {
  const body = partAt(bodies, offset);
  return body && offset >= body.code.start ? body : undefined;
}

function topLevelName(symbol: ClassSymbol): string {
  return symbol.owner ? topLevelName(symbol.owner) : symbol.name;
}

/** Each of `waiting`, which is in source order, gives one `BodyPart`. */
export function splitIntoParts({ text, tree, semantics }: ResolvedFile, waiting: readonly WaitingBody[]): Parts {
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  let next = 0;
  const declarations = tree.declarations.map(({ name, start, end }): Part => {
    const bodies: BodyPart[] = [];
    let outline = '';
    let from = start;
    for (; next < waiting.length && waiting[next].declaration.start < end; next++) {
      const { declaration, code: node } = waiting[next];
      const code = { start: node.start, end: node.end };
      bodies.push({ start: declaration.start, end: declaration.end, code, text: textOf(code), hasFindings: false });
      outline += `${text.slice(from, code.start)}\0`;
      from = code.end;
    }
    outline += text.slice(from, end);
    return { start, end, name: name.text, outline, bodies, sealedParents: [], hasFindings: false, isBroken: false };
  });
  for (const { supertypes, declaration } of semantics.classes) {
    for (const { symbol: parent } of supertypes)
      if (parent.has('sealed')) partAt(declarations, declaration.start)?.sealedParents.push(topLevelName(parent));
  }
  return { header: [...tree.annotations, ...tree.packageName, ...tree.imports].map(textOf).join('\n'), declarations };
}

/** Hints do not count, since they are worked out anew for the whole file. */
export function markFindings({ declarations }: Parts, findings: readonly Finding[]): void {
  for (const { severity, start } of findings) {
    const part = partAt(declarations, start);
    if (!part || severity === 'info') continue;
    const body = partAt(part.bodies, start);
    if (body) body.hasFindings = true;
    part.hasFindings = true;
    part.isBroken ||= severity !== 'warning' && !codeAt(part, start);
  }
}
