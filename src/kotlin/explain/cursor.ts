/** What the cursor is on. */
import { analyze } from '../analyze';
import type { ResolvedFile } from '../infer/resolved-file';
import type { ResolvedCall } from '../infer/semantics';
import type * as ast from '../syntax/ast';
import { pathAt } from '../syntax/walk';
import type { TypeParameterSymbol } from '../types/symbol';
import type { Type } from '../types/type';
import { covers, lineAround } from './wording/places';

/** The file with all that a question about the offset needs, which is the code on its line. */
export function analyzeAt(text: string, offset: number): ResolvedFile {
  return analyze(text, lineAround(text, offset));
}

export interface TypeHere {
  type: Type;
  node: ast.Node;
}

/** The written types around the offset, innermost first; or else the type of the value or name that it is on. */
export function typesAt(file: ResolvedFile, offset: number): TypeHere[] {
  const path = pathAt(file.tree, offset).reverse();
  const written = path.flatMap((node) => {
    const type = file.semantics.typeRefs.get(node as ast.TypeRef);
    return type ? [{ type, node }] : [];
  });
  const isTypeArgumentOfCall = path[path.indexOf(written.at(-1)?.node as ast.Node) + 1]?.kind === 'typeArgument';
  if (written.length > 0 && !isTypeArgumentOfCall) return written;
  const start = written.length > 0 ? path.findIndex((node) => node.kind === 'call') : 0;
  return [...written, ...(start < 0 ? [] : valueTypes(file, path[start], path[start + 1], offset))];
}

function valueTypes(file: ResolvedFile, node: ast.Node, parent: ast.Node | undefined, offset: number): TypeHere[] {
  const { symbols, types } = file.semantics;
  const symbol = symbols.get(node);
  if (symbol?.kind === 'variable') return [{ type: symbol.type, node }];
  if (node.kind === 'block' || node.kind === 'lambda') return [];
  const value = parent?.kind === 'call' && parent.callee === node ? parent : node;
  const isOnMember = node.kind === 'member' && covers(node.name, offset);
  return [...(isOnMember ? [node.receiver] : []), value].flatMap((expression) => {
    const type = types.get(expression as ast.Expression);
    return type ? [{ type, node: expression }] : [];
  });
}

/** The type parameter that is declared or named at the offset. */
export function typeParameterAt(file: ResolvedFile, offset: number): TypeParameterSymbol | undefined {
  const node = pathAt(file.tree, offset).at(-1);
  const { symbols, typeNames } = file.semantics;
  const symbol = node?.kind === 'namedType' ? typeNames.get(node.segments[0].name) : node && symbols.get(node);
  return symbol?.kind === 'typeParameter' ? symbol : undefined;
}

/** The calls around the offset, innermost first. */
export function callsAt(file: ResolvedFile, offset: number): { call: ResolvedCall; node: ast.Node }[] {
  return pathAt(file.tree, offset)
    .reverse()
    .flatMap((node) => {
      const call = file.semantics.calls.get(node);
      return call ? [{ call, node }] : [];
    });
}
