import { nameSpan } from '../../checks/declarations/declared';
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Span } from '../../syntax/ast';
import { isOwn } from '../as-declared';
import { libraryDeclarationOf, type LibraryDeclaration } from './declarations';
import { nameAt } from './name-at';

/** The declared name in the user's file, or the library's declaration. */
export type Definition = { own: Span } | { library: LibraryDeclaration };

export function definitionAtOffset(file: ResolvedFile, offset: number): Definition | null {
  const symbol = nameAt(file, offset)?.symbol;
  if (!symbol) return null;
  if (!isOwn(symbol)) {
    const library = libraryDeclarationOf(symbol);
    return library ? { library } : null;
  }
  const isPrimary = symbol.declaration?.kind === 'constructor' && symbol.declaration.primary;
  const declared = (isPrimary && 'owner' in symbol && symbol.owner) || symbol;
  // `it` and `field` are declared nowhere.
  if (!declared.declaration && !('owner' in declared && declared.owner)) return null;
  const { start, end } = nameSpan(declared);
  return { own: { start, end } };
}
