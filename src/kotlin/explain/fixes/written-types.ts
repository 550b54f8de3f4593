/** The types that the user wrote and that may have led to a problem. */
import { boundRefs, resultRef } from '../../checks/declarations/declared';
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Receiver, ResolvedCall } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { pathAt, walk } from '../../syntax/walk';
import { containsType } from '../../types/structure';
import type { CallableSymbol, ClassSymbol, KotlinSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { code } from '../wording/phrases';
import { editedText, type Edit } from './proposal';

export interface WrittenType {
  ref: ast.TypeRef;
  role: 'variable' | 'result' | 'receiver' | 'typeArgument' | 'supertype' | 'bound';
  /** What has the type, or takes it as an argument. */
  name: string;
}

const MAX_TYPES = 24;
const MAX_NODES = 2000;

/** "`dogs`", "the result of `find`". */
export function subjectOf({ role, name }: WrittenType): string {
  const part = {
    variable: '',
    result: 'result',
    receiver: 'receiver',
    typeArgument: 'type argument',
    supertype: 'supertype',
    bound: 'bound',
  }[role];
  return part ? `the ${part} of ${code(name)}` : code(name);
}

/** "Declare `dogs` as `List<Dog>`" */
export function titleOf(file: ResolvedFile, written: WrittenType, edits: readonly Edit[]): string {
  const type = code(editedText(file.text, written.ref, edits));
  return written.role === 'variable'
    ? `Declare ${subjectOf(written)} as ${type}`
    : `Change ${subjectOf(written)} to ${type}`;
}

export function writtenTypeOf(symbol: CallableSymbol): WrittenType | undefined {
  const ref = isOwn(symbol) ? resultRef(symbol) : undefined;
  return ref && { ref, role: symbol.kind === 'variable' ? 'variable' : 'result', name: symbol.name };
}

/** A written type and each type written inside it, with what they mean. */
export function partsOf(file: ResolvedFile, whole: ast.TypeRef): { ref: ast.TypeRef; type: Type }[] {
  const parts: { ref: ast.TypeRef; type: Type }[] = [];
  walk(whole, (node) => {
    const type = file.semantics.typeRefs.get(node as ast.TypeRef);
    if (type) parts.push({ ref: node as ast.TypeRef, type });
  });
  return parts;
}

/** The nodes around a span, innermost first. */
export function nodesAround(file: ResolvedFile, { start, end }: ast.Span): ast.Node[] {
  return pathAt(file.tree, start)
    .filter((node) => node.start <= start && end <= node.end)
    .reverse();
}

/** Nearest first: from the problem outwards, and from each name back to what gave it its type. */
export function writtenTypesBehind(file: ResolvedFile, problem: ast.Span): WrittenType[] {
  const search = new Search(file);
  for (const node of nodesAround(file, problem)) {
    const symbol = file.semantics.symbols.get(node);
    if (node.kind === 'function' || node.kind === 'property' || node.kind === 'parameter') search.declaration(symbol);
    else if (node.kind === 'supertypeEntry') search.add(node.type, 'supertype', enclosingClassName(file, node));
    else if (node.kind === 'class' || node.kind === 'file') break;
    else if (!['block', 'for', 'while', 'doWhile', 'lambda', 'try'].includes(node.kind)) search.code(node);
  }
  return search.finish();
}

function enclosingClassName(file: ResolvedFile, node: ast.Node): string {
  return nodesAround(file, node).find((outer) => outer.kind === 'class')?.name.text || 'object';
}

class Search {
  private readonly found = new Map<ast.TypeRef, WrittenType>();
  private readonly visited = new Set<ast.Node | KotlinSymbol>();
  /** What is a step further from the problem, and so is looked at later. */
  private readonly later: (() => void)[] = [];

  constructor(private readonly file: ResolvedFile) {}

  finish(): WrittenType[] {
    for (const step of this.later) if (this.found.size < MAX_TYPES) step();
    return [...this.found.values()].slice(0, MAX_TYPES);
  }

  add(ref: ast.TypeRef | undefined, role: WrittenType['role'], name: string): void {
    if (!ref || this.found.has(ref)) return;
    this.found.set(ref, { ref, role, name });
    this.classesIn(this.file.semantics.typeRefs.get(ref));
  }

  code(root: ast.Node): void {
    const { calls, thisTargets, types } = this.file.semantics;
    walk(root, (node) => {
      if (!this.isNew(node)) return false;
      const call = calls.get(node);
      if (call) this.call(call, node);
      const receiver = node.kind === 'this' ? thisTargets.get(node) : undefined;
      if (receiver) this.owner(receiver.owner);
      this.classesIn(types.get(node as ast.Expression));
    });
  }

  declaration(symbol: KotlinSymbol | undefined): void {
    if ((symbol?.kind !== 'function' && symbol?.kind !== 'variable') || !isOwn(symbol) || !this.isNew(symbol)) return;
    const written = writtenTypeOf(symbol);
    if (written) this.add(written.ref, written.role, written.name);
    const source = symbol.declaration && this.valueOf(symbol.declaration);
    if (source && !written) this.later.push(() => this.code(source));
  }

  /** The expression that an unwritten type is inferred from. */
  private valueOf(declaration: ast.Node): ast.Node | undefined {
    if (declaration.kind === 'property')
      return declaration.initializer ?? declaration.delegate ?? declaration.getter?.body;
    if (declaration.kind === 'function') return declaration.body?.kind === 'block' ? undefined : declaration.body;
    const parent = nodesAround(this.file, declaration).find(
      ({ kind }) => kind === 'for' || kind === 'destructuring' || kind === 'lambda',
    );
    return parent?.kind === 'for' ? parent.iterable : parent?.kind === 'destructuring' ? parent.initializer : undefined;
  }

  private call(call: ResolvedCall, node: ast.Node): void {
    const { symbol } = call;
    for (const { parameter } of call.args) this.declaration(parameter);
    this.declaration(symbol);
    this.declaration(call.variable?.symbol);
    if (node.kind === 'call')
      for (const { type } of node.typeArguments ?? []) this.add(type, 'typeArgument', symbol.name);
    this.owner(symbol);
    for (const receiver of [call.dispatchReceiver, call.extensionReceiver]) this.receiver(receiver);
  }

  private receiver(receiver: Receiver | undefined): void {
    if (receiver?.kind === 'implicit') this.owner(receiver.receiver.owner);
  }

  private owner(symbol: ClassSymbol | CallableSymbol): void {
    if (symbol.kind === 'class') return this.classesIn(symbol.type);
    const { declaration } = symbol;
    if (isOwn(symbol) && declaration && 'receiver' in declaration)
      this.add(declaration.receiver, 'receiver', symbol.name);
  }

  /** The supertypes of the user's classes in a type, and the bounds of the user's type parameters. */
  private classesIn(type: Type | undefined): void {
    let size = 0;
    if (!type) return;
    containsType(type, (part) => {
      const symbol = part.kind === 'class' || part.kind === 'parameter' ? part.symbol : undefined;
      if (symbol && isOwn(symbol) && this.isNew(symbol)) {
        this.later.push(() => {
          if (symbol.kind === 'typeParameter') for (const ref of boundRefs(symbol)) this.add(ref, 'bound', symbol.name);
          else
            for (const entry of symbol.declaration.supertypes)
              this.add(entry.type, 'supertype', symbol.name || 'object');
        });
      }
      return ++size > MAX_TYPES;
    });
  }

  private isNew(item: ast.Node | KotlinSymbol): boolean {
    return this.visited.size < MAX_NODES && this.visited.size < this.visited.add(item).size;
  }
}
