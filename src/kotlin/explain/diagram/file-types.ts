/** The classes and types that a file declares or names, in the order of its source. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Semantics } from '../../infer/semantics';
import { spellsOutArguments } from '../../syntax/ast';
import { remembered } from '../../types/remembered';
import { containsError, containsType } from '../../types/structure';
import type { ClassSymbol } from '../../types/symbol';
import type { ClassType, Type } from '../../types/type';
import { asGeneric } from './family';

const classesInOrder = remembered(({ classes }: Semantics): readonly ClassSymbol[] =>
  classes
    .filter((symbol) => symbol.name !== '' && symbol.classKind !== 'annotation' && !symbol.has('companion'))
    .sort((a, b) => a.declaration.start - b.declaration.start),
);

const typesInOrder = remembered(({ typeRefs }: Semantics): readonly Type[] => {
  const written: { start: number; type: Type }[] = [];
  for (const [ref, type] of typeRefs)
    if (spellsOutArguments(ref) && !containsError(type)) written.push({ start: ref.start, type });
  return written.sort((a, b) => a.start - b.start).map(({ type }) => type);
});

export const namedClasses = (file: ResolvedFile): readonly ClassSymbol[] => classesInOrder(file.semantics);
export const writtenTypes = (file: ResolvedFile): readonly Type[] => typesInOrder(file.semantics);

/** One type for each generic class that the file declares or names, its own classes first. */
export function genericTypes(file: ResolvedFile): ClassType[] {
  const found = new Map<ClassSymbol, ClassType>();
  for (const symbol of namedClasses(file)) if (symbol.ownTypeParameters.length > 0) found.set(symbol, symbol.type);
  const compared = file.reporter.findings.flatMap(({ cause }) => (cause?.kind === 'mismatch' ? [cause.expected] : []));
  for (const type of [...writtenTypes(file), ...compared]) {
    const generic = asGeneric(type);
    if (!generic || found.has(generic.symbol)) continue;
    const isSpellable = !containsType(generic, ({ kind }) => kind !== 'class' && kind !== 'parameter');
    found.set(generic.symbol, isSpellable ? generic : generic.symbol.type);
  }
  return [...found.values()];
}
