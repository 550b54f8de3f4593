/**
 * Repairs what pasting does to code. The damage hides code from the checker, so a repair may bring that code's own
 * errors to light. It is confirmed by the damage being gone and the syntax being no worse.
 */
import { analyzeAfresh } from '../../analyze';
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import type * as ast from '../../syntax/ast';
import { CURLY_DOUBLE_QUOTES } from '../../syntax/characters';
import { listOf } from '../wording/phrases';
import type { Fix } from './fixes';
import { applyEdits, insert, replace, type Edit } from './proposal';

const INDENT = '    ';
const CHARACTER_FAULTS = { curlyQuote: 'curly quotes', oddSpace: 'odd spaces', invisible: 'invisible characters' };

const isStray = ({ pasteFault }: Finding): boolean => pasteFault === 'topLevelStatement';
const isBadCharacter = (finding: Finding): boolean => !!finding.pasteFault && !isStray(finding);

function count(file: ResolvedFile, test: (finding: Finding) => boolean): number {
  return file.reporter.findings.filter(test).length;
}

export function repairPaste(file: ResolvedFile, finding: Finding): Fix[] {
  const isDamage = isStray(finding) ? isStray : isBadCharacter;
  const { title, cost, edits } = isStray(finding) ? wrapInMain(file) : replaceCharacters(file);
  const repaired = analyzeAfresh(applyEdits(file.text, edits));
  const isOtherSyntax = ({ code, pasteFault }: Finding): boolean => code === 'SYNTAX' && !pasteFault;
  const works = count(repaired, isDamage) === 0 && count(repaired, isOtherSyntax) <= count(file, isOtherSyntax);
  return works ? [{ title, cost, source: repaired.text }] : [];
}

type Repair = Omit<Fix, 'source'> & { edits: Edit[] };

function replaceCharacters({ text, reporter }: ResolvedFile): Repair {
  const faults = reporter.findings.filter(isBadCharacter);
  const edits = faults.map((fault) => {
    const quote = CURLY_DOUBLE_QUOTES.includes(text[fault.start]) ? '"' : "'";
    return replace(fault, fault.pasteFault === 'curlyQuote' ? quote : fault.pasteFault === 'oddSpace' ? ' ' : '');
  });
  const names = Object.entries(CHARACTER_FAULTS).filter(([kind]) =>
    faults.some(({ pasteFault }) => pasteFault === kind),
  );
  const title = `Repair all ${listOf(names.map(([, name]) => name))}`;
  return { title, cost: 'It costs nothing: strings and comments stay as they are.', edits };
}

function wrapInMain(file: ResolvedFile): Repair {
  const { text, tree, reporter } = file;
  const statements = reporter.findings.filter(isStray);
  const pieces = [...statements, ...variablesOfTheScript(file)]
    .sort((a, b) => a.start - b.start)
    .map((span) => withItsLines(text, span));
  const body = pieces.map((piece) => indented(text.slice(piece.start, piece.end))).join('');
  const removals = pieces.map((piece) => replace(piece, ''));
  const cost = 'The statements run when the program starts, and any errors in them come to light.';

  const main = tree.declarations.find(
    (node) => node.kind === 'function' && node.name.text === 'main' && !node.receiver,
  );
  if (main?.kind === 'function' && main.body?.kind === 'block') {
    return {
      title: 'Move the statements into `main`',
      cost,
      edits: [...removals, insert(main.body.start + 1, `\n${body.trimEnd()}`)],
    };
  }
  const rest = applyEdits(text, removals)
    .replace(/\n{3,}/g, (blank) => (text.includes('"""') ? blank : '\n\n'))
    .trimEnd();
  const source = `${rest}${rest && '\n\n'}fun main() {\n${body}}\n`;
  return { title: 'Wrap the statements in `main`', cost, edits: [replace({ start: 0, end: text.length }, source)] };
}

/** The plain `val`s and `var`s that no function or class uses. They move too, so that all runs in the order written. */
function variablesOfTheScript({ tree, semantics }: ResolvedFile): ast.Declaration[] {
  const moving = new Set(
    tree.declarations.filter(
      (node) =>
        node.kind === 'property' && node.modifiers.length === 0 && !node.receiver && !node.getter && !node.setter,
    ),
  );
  const isInMoving = (use: ast.Span): boolean =>
    [...moving].some(({ start, end }) => start <= use.start && use.end <= end);
  const uses = [...semantics.calls.values()].map((call) => call.variable ?? call);
  // A variable can only use those above it, so going upwards settles each in one pass.
  for (const variable of [...moving].reverse()) {
    if (uses.some(({ symbol, at }) => symbol.declaration === variable && !isInMoving(at))) moving.delete(variable);
  }
  return [...moving];
}

/** A span with its indentation, the comment lines above it, and the comment and line end after it. */
function withItsLines(text: string, { start, end }: ast.Span): ast.Span {
  const lineStart = (offset: number): number => (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0);
  const after = /[ \t]*;?[ \t]*(?:\/\/.*)?\n?/y;
  after.lastIndex = end;
  const tail = after.exec(text)?.[0] ?? '';
  if (text.slice(lineStart(start), start).trim() === '') {
    start = lineStart(start);
    while (
      start > 0 &&
      text
        .slice(lineStart(start - 1), start)
        .trimStart()
        .startsWith('//')
    )
      start = lineStart(start - 1);
  }
  return { start, end: end + tail.length };
}

function indented(piece: string): string {
  const lines = piece.trimEnd().replace(/;$/, '');
  // Indenting the lines of a raw string would change its value.
  return `${lines.includes('"""') ? INDENT + lines : lines.replace(/^(?=.)/gm, INDENT)}\n`;
}
