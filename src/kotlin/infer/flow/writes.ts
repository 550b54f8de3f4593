/** Where the local variables of a declaration are assigned, found before any of it is resolved. */
import { unwrap, type Expression, type Node, type PropertyDeclaration, type Span } from '../../syntax/ast';
import { forEachChild } from '../../syntax/walk';
import { remembered } from '../../types/remembered';
import type { Body } from '../body';
import type { Semantics } from '../semantics';

export interface Write {
  readonly variable: PropertyDeclaration;
  readonly at: Node;
  /** The lambdas, functions and classes between the declaration and the write, outermost first. */
  readonly closures: readonly Node[];
  /** The outermost loop between the declaration and the write. */
  readonly loop: Span | undefined;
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
  const inSight: { variable: PropertyDeclaration; depth: number }[] = [];
  const path: Node[] = [];

  const note = (target: Expression, at: Node): void => {
    const name = unwrap(target);
    const found = name.kind === 'name' && inSight.findLast(({ variable }) => variable.name.text === name.name.text);
    if (!found || found.variable.binding.keyword !== 'var') return;
    const between = path.slice(found.depth);
    const loop = between.find((node) => node.kind === 'for' || node.kind === 'while' || node.kind === 'doWhile');
    writes.push({ variable: found.variable, at, closures: between.filter(isClosure), loop });
  };

  const visit = (node: Node): void => {
    if (node.kind === 'assignment') note(node.target, node);
    if (node.kind === 'increment') note(node.operand, node);
    const isLocal = node.kind === 'property' && path.at(-1)?.kind === 'block';
    const mark = inSight.length;
    path.push(node);
    forEachChild(node, visit);
    path.pop();
    inSight.length = mark;
    if (isLocal) inSight.push({ variable: node, depth: path.length });
  };
  visit(root);
  return writes;
}

function isClosure(node: Node): boolean {
  return node.kind === 'lambda' || node.kind === 'function' || node.kind === 'accessor' || node.kind === 'class';
}
