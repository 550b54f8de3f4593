import { currentLibrary } from '../../symbols/library';
import type { TopLevelSymbol } from '../../symbols/declare';
import type { ClassSymbol } from '../../types/symbol';

/** Splits at the first capital letter, since the library's packages have none. */
export function findLibraryClass(qualifiedName: string): ClassSymbol | undefined {
  const [, packageName, path] = /^([a-z0-9.]+)\.([A-Z].*)$/.exec(qualifiedName) ?? [];
  if (!path) return undefined;
  const [name, ...nested] = path.split('.');
  let symbol: TopLevelSymbol | undefined = currentLibrary()
    .lookUp(packageName, name)
    .find(({ kind }) => kind === 'class');
  for (const part of nested) symbol = symbol?.kind === 'class' ? symbol.nested.get(part) : undefined;
  return symbol?.kind === 'class' ? symbol : undefined;
}
