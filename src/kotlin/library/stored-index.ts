import type { LibraryChunk, LibraryIndex } from '../symbols/library-index';
import type * as ast from '../syntax/ast';
import { parse } from '../syntax/parser';
import { functionInterfaceText } from './function-interfaces';

interface FileData {
  name: string;
  origin: 'kotlin' | 'java';
  packageName: string;
  /** Its import directives, as Kotlin text. */
  imports: string;
  /** Each top-level name, with the Kotlin text of everything that has that name. */
  declarations: [name: string, text: string][];
}

/** What `npm run build:library` writes. */
export interface IndexData {
  files: FileData[];
  /** Qualified names. */
  unmodelled: string[];
}

interface Contents {
  packages: Map<string, Map<string, { file: FileData; text: string }[]>>;
  unmodelled: Set<string>;
  simpleNames: Set<string>;
}

function decode(json: string): Contents {
  const data = JSON.parse(json) as IndexData;
  const packages: Contents['packages'] = new Map();
  const simpleNames = new Set<string>();
  for (const file of data.files) {
    const names = packages.get(file.packageName) ?? new Map();
    packages.set(file.packageName, names);
    for (const [name, text] of file.declarations) {
      simpleNames.add(name);
      const entries = names.get(name);
      if (entries) entries.push({ file, text });
      else names.set(name, [{ file, text }]);
    }
  }
  for (const name of [...packages.keys()]) {
    for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      if (!packages.has(name.slice(0, dot))) packages.set(name.slice(0, dot), new Map());
    }
  }
  return { packages, unmodelled: new Set(data.unmodelled), simpleNames };
}

/** An index over generated text, which is decoded on first use and parsed one name at a time. */
export class StoredIndex implements LibraryIndex {
  private decoded: Contents | undefined;
  private readonly parsedImports = new Map<string, readonly ast.Import[]>();

  constructor(private readonly json: string) {}

  private get contents(): Contents {
    return (this.decoded ??= decode(this.json));
  }

  lookUp(packageName: string, name: string): readonly LibraryChunk[] {
    const entries = this.contents.packages.get(packageName)?.get(name);
    if (entries) return entries.map(({ file, text }) => this.chunk(file, text));
    const text = functionInterfaceText(packageName, name);
    return text ? [this.chunk({ name, origin: 'kotlin', packageName, imports: '', declarations: [] }, text)] : [];
  }

  hasName(name: string): boolean {
    return this.contents.simpleNames.has(name) || /Function\d/.test(name);
  }

  hasPackage(packageName: string): boolean {
    return this.contents.packages.has(packageName);
  }

  isUnmodelled(packageName: string, name: string): boolean {
    return this.contents.unmodelled.has(`${packageName}.${name}`);
  }

  names(packageName: string): readonly string[] {
    return [...(this.contents.packages.get(packageName)?.keys() ?? [])];
  }

  private chunk(file: FileData, text: string): LibraryChunk {
    const imports = this.parsedImports.get(file.imports) ?? parse(file.imports).tree.imports;
    this.parsedImports.set(file.imports, imports);
    const { declarations } = parse(text, { library: true }).tree;
    return { origin: file.origin, packageName: file.packageName, fileName: file.name, text, imports, declarations };
  }
}
