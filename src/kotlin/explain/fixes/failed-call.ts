/** What is known of a call that did not resolve: the types that it was given, and who has the member that it asks for. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import { membersOf } from '../../symbols/type-members';
import type * as ast from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { containsError, includesType } from '../../types/structure';
import type { Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { nodesAround } from './written-types';

/** The types of the values that a failed call was made on, or given. */
export function operandTypes(file: ResolvedFile, finding: Finding): Type[] {
  const around = nodesAround(file, finding);
  const [node, parent] = around[0]?.kind === 'member' || around[0]?.kind === 'name' ? around : [around[0]];
  const types: Type[] = [];
  const root = parent?.kind === 'call' && parent.callee === node ? parent : node;
  if (!root || root.kind === 'file') return types;
  walk(root, (part) => {
    const type = file.semantics.types.get(part as ast.Expression);
    if (type && !containsError(type) && !includesType(types, type)) types.push(type);
    return part.kind !== 'lambda';
  });
  const receiver =
    node &&
    file.semantics.scopes
      .get(node)
      ?.levels()
      .find((level) => level.receiver)?.receiver;
  return receiver && node.kind === 'name' ? [...types, receiver.type] : types;
}

/** The user's plain classes that declare the member that a problem points at. */
export function classesWithMember(file: ResolvedFile, { start, end }: Finding): Type[] {
  const name = file.text.slice(start, end);
  const classes = file.semantics.classes.filter((symbol) => symbol.name && symbol.typeParameters.length === 0);
  return classes
    .filter(({ type }) => membersOf(type, name).some(({ symbol }) => isOwn(symbol)))
    .map(({ type }) => type);
}
