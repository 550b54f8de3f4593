/** The names that a file sees at its top level: its imports, its package and the default imports. */
import type * as ast from '../syntax/ast';
import { NONE } from '../syntax/lists';
import { remembered, type Memorable } from '../types/remembered';
import { type ClassSymbol, type Source, type TypeAliasSymbol } from '../types/symbol';
import type { TopLevelSymbol } from './declare';
import type { Library } from './library';
import type { LibraryChunk } from './library-index';
import type { Reporter } from './reporter';
import { addByName, isClassifier } from './scope';
import { classBehind } from './type-alias';

const DEFAULT_PACKAGES = [
  '',
  '.annotation',
  '.collections',
  '.comparisons',
  '.io',
  '.ranges',
  '.sequences',
  '.text',
  '.jvm',
].map((suffix) => `kotlin${suffix}`);
const FALLBACK_PACKAGE = 'java.lang';
/** First segments that announce a package even though nothing under them is indexed. */
const FOREIGN_ROOTS = new Set(['android', 'androidx', 'com', 'io', 'jakarta', 'javax', 'jdk', 'kotlinx', 'org', 'sun']);

/** The language's own classes count as imported by name, so `import java.util.function.*` does not change `Function`. */
const BUILT_IN =
  /^(Any|Nothing|Unit|Array|Function|Number|String|CharSequence|Comparable|Cloneable|Enum|Throwable|Annotation|(Boolean|Char|Byte|Short|Int|Long|Float|Double)(Array)?|(Mutable)?(Iterable|Iterator|ListIterator|Collection|List|Set|Map))$/;

/** A star import leaves these out, so that they do not hide Kotlin's own. */
const MAPPED_TO_KOTLIN =
  /^java\.(util\.(List|Set|Map|Collection|Iterator|ListIterator)|lang\.(String|CharSequence|Throwable|Cloneable|Number|Comparable|Enum|Iterable|Boolean|Byte|Short|Long|Float|Double|Deprecated))$/;

/** What one priority of imports offers for a name. */
export interface ImportLevel extends Memorable {
  symbols: readonly TopLevelSymbol[];
  isDefault: boolean;
  /** Classes whose static, nested or (for an object) ordinary members of the given name are imported. */
  classes: readonly { owner: ClassSymbol; name: string }[];
}

function importLevel(
  symbols: ImportLevel['symbols'],
  isDefault = false,
  classes: ImportLevel['classes'] = NONE,
): ImportLevel {
  return { symbols, isDefault, classes, memo: undefined };
}

const sharedLevels = remembered((_library: Library) => new Map<string, readonly ImportLevel[]>());

type Place = { packageName: string } | { owner: ClassSymbol };

interface ResolvedImport {
  node: ast.Import;
  /** Absent if the path leads outside what is modelled. */
  from: Place | undefined;
  /** The first segment that is known not to exist. */
  missing?: ast.Identifier;
}

export class Imports {
  memo: unknown[] | undefined;
  private readonly own = new Map<string, TopLevelSymbol[]>();
  private readonly levelsByName = new Map<string, readonly ImportLevel[]>();
  private cachedImports: ResolvedImport[] | undefined;

  constructor(
    private readonly library: Library,
    private readonly source: Source,
    private readonly nodes: readonly ast.Import[],
  ) {}

  declare(symbol: TopLevelSymbol): void {
    addByName(this.own, symbol);
  }

  ownClasses(): ClassSymbol[] {
    const classes: ClassSymbol[] = [];
    for (const symbols of this.own.values())
      for (const symbol of symbols) if (symbol.kind === 'class') classes.push(symbol);
    return classes;
  }

  /** Every name that `levels` may find something for, except members of imported classes. */
  names(): string[] {
    const starred = this.imports.flatMap(({ node, from }) =>
      node.star && from && 'packageName' in from ? [from.packageName] : [],
    );
    const packages = [...starred, ...DEFAULT_PACKAGES, FALLBACK_PACKAGE];
    const explicit = this.nodes.filter((node) => !node.star).map(importedName);
    return [
      ...new Set([...this.own.keys(), ...explicit, ...packages.flatMap((name) => this.library.index.names(name))]),
    ];
  }

  inPackage(packageName: string, name: string): readonly TopLevelSymbol[] {
    const found = this.inLibrary(packageName, name);
    const own = packageName === this.source.packageName ? this.own.get(name) : undefined;
    return own ? [...own, ...found] : found;
  }

  private inLibrary(packageName: string, name: string): readonly TopLevelSymbol[] {
    const found = this.library.lookUp(packageName, name);
    return found.length > 0 ? found.filter((symbol) => this.maySee(symbol)) : found;
  }

  hasPackage(packageName: string): boolean {
    const own = this.source.packageName;
    return own === packageName || own.startsWith(`${packageName}.`) || this.library.index.hasPackage(packageName);
  }

  /** Whether a name that was not found in a package may exist all the same. */
  mayExistIn(packageName: string, name: string): boolean {
    if (packageName === '') return FOREIGN_ROOTS.has(name);
    const { index } = this.library;
    if (!index.hasPackage(packageName)) return !this.hasPackage(packageName);
    return index.isUnmodelled(packageName, name) || index.names(packageName).length === 0;
  }

  /** Highest priority first; empty levels are left out. */
  levels(name: string): readonly ImportLevel[] {
    let levels = this.levelsByName.get(name);
    if (!levels) this.levelsByName.set(name, (levels = this.findLevels(name)));
    return levels;
  }

  private findLevels(name: string): readonly ImportLevel[] {
    const own = this.own.get(name);
    if (this.nodes.length === 0 && !this.library.index.hasName(name)) return own ? [importLevel(own)] : [];
    const isRenamed = (symbol: TopLevelSymbol): boolean =>
      this.imports.some(
        ({ node, from }) =>
          node.alias &&
          node.path.at(-1)?.text === name &&
          from &&
          'packageName' in from &&
          from.packageName === symbol.source.packageName,
      );
    const withoutRenamed = (level: ImportLevel): ImportLevel =>
      level.symbols.some(isRenamed)
        ? importLevel(
            level.symbols.filter((symbol) => !isRenamed(symbol)),
            level.isDefault,
            level.classes,
          )
        : level;
    const implicit = [
      importLevel(this.inPackage(this.source.packageName, name)),
      importLevel(this.nodes.some(({ star }) => star) ? this.builtIn(name) : NONE),
      this.imported(name, true),
      ...this.defaultLevels(name),
    ];
    return [this.imported(name, false), ...implicit.map(withoutRenamed)].filter(
      (level) => level.symbols.length + level.classes.length > 0,
    );
  }

  private builtIn(name: string): readonly TopLevelSymbol[] {
    return BUILT_IN.test(name) ? this.defaultLevels(name)[0].symbols.filter(isClassifier) : NONE;
  }

  /** They are the same for every user's file, so what is remembered about them serves the next check too. */
  private defaultLevels(name: string): readonly ImportLevel[] {
    if (!this.library.index.hasName(name)) return NONE;
    const shared = this.source.origin === 'user' ? sharedLevels(this.library) : undefined;
    let levels = shared?.get(name);
    if (levels) return levels;
    const defaults = DEFAULT_PACKAGES.flatMap((packageName) => this.inLibrary(packageName, name));
    levels = [importLevel(defaults, true), importLevel(this.inLibrary(FALLBACK_PACKAGE, name))];
    shared?.set(name, levels);
    return levels;
  }

  /** An import names it, but what it names is not modelled. */
  importsUnknown(name: string): boolean {
    for (const { node, from, missing } of this.imports) {
      if (!node.star && !from && !missing && importedName(node) === name) return true;
    }
    return false;
  }

  /** A star import brings in names that are not modelled, so no name can be called unresolved. */
  get hasUnknownStar(): boolean {
    return this.imports.some(({ node, from, missing }) => node.star && !from && !missing);
  }

  /** The qualified name of a class that this simple name imports but whose signatures are left out. */
  unmodelledClass(name: string): string | undefined {
    const starred = this.imports.filter(({ node }) => node.star).map(({ node }) => dotted(node.path));
    const packageName = [...starred, FALLBACK_PACKAGE, ...DEFAULT_PACKAGES].find((p) =>
      this.library.index.isUnmodelled(p, name),
    );
    return packageName && `${packageName}.${name}`;
  }

  report(reporter: Reporter): void {
    this.reportConflicts(reporter);
    for (const { node, from, missing } of this.imports) {
      if (missing && this.hasPackage(dotted(node.path)))
        reporter.error('PACKAGE_CANNOT_BE_IMPORTED', missing, 'A package is imported with `.*` after its name.');
      else if (missing)
        reporter.error('UNRESOLVED_IMPORT', missing, `There is nothing named \`${missing.text}\` to import.`);
      else if (!from) reporter.unsupported(node, `\`${dotted(node.path)}${node.star ? '.*' : ''}\``);
      else if (node.star && 'owner' in from && from.owner.classKind === 'object') {
        const message = `The members of the object \`${from.owner.name}\` have to be imported one by one.`;
        reporter.error('CANNOT_ALL_UNDER_IMPORT_FROM_SINGLETON', node, message);
      } else if (!node.star && 'owner' in from && needsInstance(from.owner, node.path[node.path.length - 1].text)) {
        const message = `This member needs an instance of \`${from.owner.name}\`, so it cannot be imported.`;
        reporter.error('CANNOT_BE_IMPORTED', node, message);
      }
    }
  }

  private reportConflicts(reporter: Reporter): void {
    const classes = this.imports.flatMap(({ node, from }) => {
      const name = node.path.at(-1)?.text ?? '';
      const symbol = from && !node.star && this.classifierIn(from, name);
      return symbol ? [{ node, symbol }] : [];
    });
    for (const { node } of classes) {
      if (!classes.some((other) => importedName(other.node) === importedName(node) && other.node !== node)) continue;
      reporter.error('CONFLICTING_IMPORT', node, `The name \`${importedName(node)}\` is imported more than once.`);
    }
  }

  private classifierIn(place: Place, name: string): ClassSymbol | TypeAliasSymbol | undefined {
    return 'owner' in place ? place.owner.nested.get(name) : this.inPackage(place.packageName, name).find(isClassifier);
  }

  private maySee(symbol: TopLevelSymbol): boolean {
    if (this.source.origin === 'user') return symbol.visibility === 'public';
    return (
      symbol.visibility !== 'private' ||
      (symbol.source as LibraryChunk).fileName === (this.source as LibraryChunk).fileName
    );
  }

  private imported(name: string, star: boolean): ImportLevel {
    const symbols = new Set<TopLevelSymbol>();
    const classes: { owner: ClassSymbol; name: string }[] = [];
    for (const { node, from } of this.imports) {
      if (!from || node.star !== star || (!star && importedName(node) !== name)) continue;
      const original = star ? name : (node.path.at(-1)?.text ?? name);
      if ('owner' in from) classes.push({ owner: from.owner, name: original });
      else if (!star || !MAPPED_TO_KOTLIN.test(`${from.packageName}.${original}`)) {
        for (const symbol of this.inPackage(from.packageName, original)) symbols.add(symbol);
      }
    }
    return importLevel([...symbols], false, classes);
  }

  private get imports(): readonly ResolvedImport[] {
    if (this.cachedImports) return this.cachedImports;
    // An import through an alias expands it, which asks for the imports again.
    const imports: ResolvedImport[] = (this.cachedImports = []);
    for (const node of this.nodes) if (node.path.length > 0) imports.push(this.resolve(node));
    this.levelsByName.clear();
    return imports;
  }

  private resolve(node: ast.Import): ResolvedImport {
    let from: Place = { packageName: '' };
    for (const segment of node.star ? node.path : node.path.slice(0, -1)) {
      const next: Place | undefined = this.step(from, segment.text);
      if (!next) return { node, from: undefined, missing: 'owner' in from ? segment : undefined };
      from = next;
    }
    if (node.star) {
      const isEmpty = 'packageName' in from && this.mayExistIn(from.packageName, '');
      return { node, from: isEmpty ? undefined : from };
    }
    const last = node.path[node.path.length - 1];
    if ('owner' in from)
      return hasImportable(from.owner, last.text) ? { node, from } : { node, from: undefined, missing: last };
    if (this.source.origin !== 'user' || this.inPackage(from.packageName, last.text).length > 0) return { node, from };
    const isComplete = this.library.index.hasPackage(from.packageName) && !this.mayExistIn(from.packageName, last.text);
    return { node, from: undefined, missing: isComplete ? last : undefined };
  }

  private step(from: Place, name: string): Place | undefined {
    const classifier = this.classifierIn(from, name);
    const owner = classifier && classBehind(classifier);
    if (owner) return { owner };
    if ('owner' in from) return undefined;
    const packageName = from.packageName ? `${from.packageName}.${name}` : name;
    return this.hasPackage(packageName) ? { packageName } : undefined;
  }
}

function hasImportable(owner: ClassSymbol, name: string): boolean {
  return (
    owner.nested.has(name) ||
    owner.members.has(name) ||
    owner.supertypes.some((type) => hasImportable(type.symbol, name))
  );
}

function needsInstance(owner: ClassSymbol, name: string): boolean {
  const members = owner.members.get(name);
  return owner.classKind !== 'object' && !owner.nested.has(name) && !!members?.every((member) => !member.static);
}

function importedName(node: ast.Import): string {
  return (node.alias ?? node.path.at(-1))?.text ?? '';
}

export function dotted(path: readonly ast.Identifier[]): string {
  return path.map((segment) => segment.text).join('.');
}
