/** Where the local variables of a declaration are assigned, found before any of it is resolved. kotlinc does not count `++`. */
import {
  unwrap,
  type Assignment,
  type DestructuringEntry,
  type Node,
  type PropertyDeclaration,
  type Span,
} from '../../syntax/ast';
import { forEachChild } from '../../syntax/walk';
import { remembered } from '../../types/remembered';
import type { Body } from '../body';
import type { Semantics } from '../semantics';

export interface Write {
  readonly variable: PropertyDeclaration | DestructuringEntry;
  readonly at: Assignment;
  /** The lambdas, functions and classes between the declaration and the write, outermost first. */
  readonly closures: readonly Node[];
  /** The outermost loop between the declaration and the write. */
  readonly loop: Span | undefined;
  /** The branches that are not taken on the way from the declaration to the write. */
  readonly otherBranches: readonly Span[];
}

const writesByRoot = remembered((_semantics: Semantics) => new Map<Node, readonly Write[]>());

export function writesIn({ root, semantics, scope }: Body): readonly Write[] {
  const known = writesByRoot(semantics);
  let writes = known.get(root);
  if (!writes) {
    const mayDeclareVar = scope.unit.source.text.slice(root.start, root.end).includes('var');
    known.set(root, (writes = mayDeclareVar ? collect(root) : []));
  }
  return writes;
}

export function isInside(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function collect(root: Node): Write[] {
  const writes: Write[] = [];
  const inSight: { variable: Write['variable']; mutable: boolean; depth: number }[] = [];
  const path: Node[] = [];

  const note = (at: Assignment): void => {
    const name = unwrap(at.target);
    const found = name.kind === 'name' && inSight.findLast(({ variable }) => variable.name.text === name.name.text);
    if (!found || !found.mutable) return;
    const between = path.slice(found.depth);
    const loop = between.find((node) => node.kind === 'for' || node.kind === 'while' || node.kind === 'doWhile');
    const otherBranches = between.flatMap((node) => {
      const branches = branchesOf(node);
      return branches.some((branch) => isInside(at, branch)) ? branches.filter((branch) => !isInside(at, branch)) : [];
    });
    writes.push({ variable: found.variable, at, closures: between.filter(isClosure), loop, otherBranches });
  };

  const visit = (node: Node): void => {
    if (node.kind === 'assignment') note(node);

    const isLocal = (node.kind === 'property' || node.kind === 'destructuring') && path.at(-1)?.kind === 'block';
    const mark = inSight.length;
    path.push(node);
    forEachChild(node, visit);
    path.pop();
    inSight.length = mark;
    if (!isLocal) return;
    for (const variable of node.kind === 'property' ? [node] : node.entries)
      inSight.push({ variable, mutable: node.binding.keyword === 'var', depth: path.length });
  };
  visit(root);
  return writes;
}

function branchesOf(node: Node): Span[] {
  if (node.kind === 'when') return node.branches.map(({ body }) => body);
  return node.kind === 'if' && node.else ? [node.then, node.else] : [];
}

function isClosure(node: Node): boolean {
  return node.kind === 'lambda' || node.kind === 'function' || node.kind === 'accessor' || node.kind === 'class';
}
