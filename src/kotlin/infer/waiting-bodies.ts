/**
 * The body of a function whose type is written tells nothing to the rest of the file, so it waits until every signature
 * is known, as in kotlinc. After an edit, most never have to be resolved.
 */
import { resolveType } from '../symbols/resolve-type';
import type { Scope } from '../symbols/scope';
import type * as ast from '../syntax/ast';
import { spellsOutArguments } from '../syntax/ast';
import { walk } from '../syntax/walk';
import { guarded } from './guard';
import type { ResolvedFile } from './resolved-file';

export interface WaitingBody {
  readonly declaration: ast.FunctionDeclaration;
  readonly code: ast.Expression;
  readonly scope: Scope;
  resolve(): void;
}

export function resolveBody({ semantics, reporter }: ResolvedFile, body: WaitingBody): void {
  if (semantics.waiting.delete(body)) guarded(reporter, body.declaration, body.resolve);
}

/** Resolves those that touch the span, or else all. */
export function resolveBodies(file: ResolvedFile, { start, end }: ast.Span = file.tree): void {
  for (const body of file.semantics.waiting)
    if (body.declaration.start <= end && start <= body.declaration.end) resolveBody(file, body);
}

/**
 * Resolves only the generic types that a body spells out, which the diagram and the variance hints gather from the whole
 * file. False, and nothing is done, if the body declares types of its own.
 */
export function skimBody({ code, scope }: WaitingBody): boolean {
  const written: ast.TypeRef[] = [];
  let declaresTypes = false;
  walk(code, (node) => {
    declaresTypes ||= node.kind === 'class' || node.kind === 'typeAlias' || node.kind === 'typeParameter';
    if (spellsOutArguments(node)) written.push(node);
  });
  if (!declaresTypes) for (const ref of written) resolveType(ref, scope);
  return !declaresTypes;
}
