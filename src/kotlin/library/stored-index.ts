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
  declarations: Entry[];
}

/** A top-level name, and the Kotlin text of everything that has it. If that is one class, where its members begin. */
export type Entry = [name: string, text: string, bodyStart?: number];

/** What `npm run build:library` writes. */
export interface IndexData {
  files: FileData[];
  /** Qualified names. */
  unmodelled: string[];
}

interface Contents {
  packages: Map<string, Map<string, { file: FileData; entry: Entry }[]>>;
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
    for (const entry of file.declarations) {
      const name = entry[0];
      simpleNames.add(name);
      const entries = names.get(name);
      if (entries) entries.push({ file, entry });
      else names.set(name, [{ file, entry }]);
    }
  }
  for (const name of [...packages.keys()]) {
    for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      if (!packages.has(name.slice(0, dot))) packages.set(name.slice(0, dot), new Map());
    }
  }
  return { packages, unmodelled: new Set(data.unmodelled), simpleNames };
}

function declarationsIn(text: string): ast.Declaration[] {
  return parse(text, { library: true }).tree.declarations;
}

/** Most classes are only ever named, as `Long` is by an overload of `println`, and their members need no parsing. */
function classWithLazyMembers(text: string, bodyStart: number): ast.ClassDeclaration {
  const classIn = (source: string): ast.ClassDeclaration => declarationsIn(source)[0] as ast.ClassDeclaration;
  let members: ast.ClassMember[] | undefined;
  return {
    ...classIn(text.slice(0, bodyStart)),
    end: text.length,
    body: { start: bodyStart, end: text.length },
    get members(): ast.ClassMember[] {
      return (members ??= classIn(text).members);
    },
  };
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
    if (entries) return entries.map(({ file, entry }) => this.chunk(file, entry));
    const text = functionInterfaceText(packageName, name);
    return text
      ? [this.chunk({ name, origin: 'kotlin', packageName, imports: '', declarations: [] }, [name, text])]
      : [];
  }

  hasName(name: string): boolean {
    return this.contents.simpleNames.has(name) || /^K?(Suspend)?Function\d+$/.test(name);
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

  private chunk(file: FileData, [, text, bodyStart]: Entry): LibraryChunk {
    const imports = this.parsedImports.get(file.imports) ?? parse(file.imports).tree.imports;
    this.parsedImports.set(file.imports, imports);
    const declarations = bodyStart ? [classWithLazyMembers(text, bodyStart)] : declarationsIn(text);
    return { origin: file.origin, packageName: file.packageName, fileName: file.name, text, imports, declarations };
  }
}
