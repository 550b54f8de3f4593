import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import type { Entry, IndexData } from '../../src/kotlin/library/stored-index';
import type * as ast from '../../src/kotlin/syntax/ast';
import { parse } from '../../src/kotlin/syntax/parser';
import { isAbsent, isApi } from './availability';
import { ExpectDefaults } from './expect-defaults';
import { JvmAdditions } from './jvm-additions';
import { LibraryFile } from './source-file';
import { commonEdits, PLACEHOLDER, signatureEdits } from './stripping';

/** Support for compiled code, which no program names. */
const RUNTIME_PACKAGES = /^kotlin\.(jvm\.internal|coroutines\.jvm|internal\.jdk)/;

function readStandardLibrary(jar: string): LibraryFile[] {
  const entries = unzipSync(readFileSync(jar), { filter: ({ name }) => name.endsWith('.kt') });
  return Object.keys(entries)
    .sort()
    .map((name) => new LibraryFile(name, 'kotlin', strFromU8(entries[name])))
    .filter(({ packageName }) => !RUNTIME_PACKAGES.test(packageName));
}

function readStubs(folder: string, name: string, origin: LibraryFile['origin']): LibraryFile {
  return new LibraryFile(name, origin, readFileSync(join(folder, name), 'utf8'));
}

function entryFor(name: string, text: string): Entry {
  const [only, ...others] = parse(text, { library: true }).tree.declarations;
  const isClass = others.length === 0 && only.kind === 'class' && only.enumEntries.length === 0;
  return isClass && only.members.length > 0 ? [name, text, text.lastIndexOf('{', only.members[0].start)] : [name, text];
}

/** Builds both indexes from the standard library's sources and the stubs in `folder`. */
export function buildIndexes(jar: string, folder: string): { signatures: IndexData; bodies: IndexData } {
  const kotlin = readStandardLibrary(jar);
  const jdkFolder = join(folder, 'jdk');
  const jdk = readdirSync(jdkFolder)
    .filter((name) => name.endsWith('.kt'))
    .sort()
    .map((name) => readStubs(jdkFolder, name, 'java'));
  const unmodelled = readFileSync(join(jdkFolder, 'unmodelled.txt'), 'utf8').trim().split(/\s+/);
  const defaults = new ExpectDefaults(kotlin);
  const additions = new JvmAdditions(readStubs(folder, 'jvm-builtins.kt', 'kotlin'), kotlin);

  const print = (file: LibraryFile, declaration: ast.Declaration, withBodies: boolean): string =>
    file.print(declaration, [
      ...(withBodies ? [] : signatureEdits(file, declaration)),
      ...commonEdits(file, declaration),
      ...defaults.editsFor(file, declaration, withBodies ? undefined : PLACEHOLDER),
      ...additions.editsFor(file, declaration),
    ]);

  const build = (withBodies: boolean): IndexData => {
    const data: IndexData = { files: [], unmodelled };
    for (const file of [...kotlin, additions.file, ...jdk]) {
      const texts = new Map<string, string[]>();
      for (const declaration of file === additions.file ? additions.newClasses : file.tree.declarations) {
        if (isAbsent(declaration) || !(withBodies || isApi(declaration))) continue;
        const name = declaration.name.text;
        texts.set(name, [...(texts.get(name) ?? []), print(file, declaration, withBodies)]);
      }
      if (texts.size === 0) continue;
      const { name, origin, packageName } = file;
      const imports = file.tree.imports.map((directive) => file.print(directive)).join('\n');
      const declarations = [...texts].map(([key, overloads]) => entryFor(key, overloads.join('\n')));
      data.files.push({ name, origin, packageName, imports, declarations });
    }
    return data;
  };
  return { signatures: build(false), bodies: build(true) };
}
