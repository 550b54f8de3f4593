import type { ResolvedFile } from '../infer/resolved-file';
import type * as ast from '../syntax/ast';

export type NodeKind = ast.Node['kind'];
export type NodeOfKind<Kind extends NodeKind> = ast.Node & { kind: Kind };

export interface CheckContext extends ResolvedFile {
  /** The nodes around the current one: the file first, its parent last. Valid only during the call. */
  readonly ancestors: readonly ast.Node[];
  readonly settled: ReadonlySet<ast.Node>;
}

type Visitor<Kind extends NodeKind> = (node: NodeOfKind<Kind>, context: CheckContext) => void;

/** A rule names the kinds of node that it looks at. A node is visited before its children. */
export type Rule = {
  // Every object inherits a `constructor`, which must fit when the rule has none of its own.
  readonly [Kind in NodeKind]?: Kind extends 'constructor' ? Visitor<Kind> | object : Visitor<Kind>;
};

const neededWords = new Map<object, string>();

/** Marks a rule that can find nothing unless the file spells out this word. Most files then never run it. */
export function onlyWith<Marked extends object>(word: string, rule: Marked): Marked {
  neededWords.set(rule, word);
  return rule;
}

export function mayApply(rule: object, text: string): boolean {
  return text.includes(neededWords.get(rule) ?? '');
}

export function isSettled(node: ast.Node, { settled }: CheckContext): boolean {
  return settled.size > 0 && settled.has(node);
}

export function parentOf(context: CheckContext): ast.Node | undefined {
  return context.ancestors.at(-1);
}

/** The innermost node of this kind around the current one. */
export function enclosing<Kind extends NodeKind>(context: CheckContext, kind: Kind): NodeOfKind<Kind> | undefined {
  return context.ancestors.findLast((node): node is NodeOfKind<Kind> => node.kind === kind);
}
