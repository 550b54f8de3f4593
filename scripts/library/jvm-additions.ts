import type * as ast from '../../src/kotlin/syntax/ast';
import { insertion, type Edit, type LibraryFile } from './source-file';

const BUILT_IN_PACKAGES = ['kotlin', 'kotlin.collections'];

/** The supertypes and members that `jvm-builtins.kt` adds to the standard library's classes. */
export class JvmAdditions {
  private readonly byName = new Map<string, ast.ClassDeclaration>();
  /** Its classes that the standard library does not declare. */
  readonly newClasses: ast.ClassDeclaration[];

  constructor(
    readonly file: LibraryFile,
    library: readonly LibraryFile[],
  ) {
    for (const each of file.tree.declarations) if (each.kind === 'class') this.byName.set(each.name.text, each);
    const builtIns = library.filter(({ packageName }) => BUILT_IN_PACKAGES.includes(packageName));
    const declared = new Set(builtIns.flatMap(({ tree }) => tree.declarations.map(({ name }) => name.text)));
    this.newClasses = [...this.byName.values()].filter(({ name }) => !declared.has(name.text));
  }

  editsFor(file: LibraryFile, target: ast.Declaration): Edit[] {
    const addition = this.byName.get(target.name.text);
    if (!addition || addition === target || !BUILT_IN_PACKAGES.includes(file.packageName)) return [];
    if (target.kind !== 'class' || !target.body) return [];
    const separator = target.supertypes.length > 0 ? ', ' : ': ';
    const supertypes = addition.supertypes.map((entry) => this.file.print(entry)).join(', ');
    const members = addition.members.map((member) => `@PlatformDependent ${this.file.print(member)}\n`).join('');
    return [
      insertion(target.body.start, supertypes && separator + supertypes),
      insertion(target.body.end - 1, members),
    ];
  }
}
