import { hasModifier } from '../../src/kotlin/syntax/ast';
import type * as ast from '../../src/kotlin/syntax/ast';
import { insertion, type Edit, type LibraryFile } from './source-file';

type Callable = ast.FunctionDeclaration | ast.ConstructorDeclaration;

function* callables(file: LibraryFile, member: ast.ClassMember, path: string): Generator<[string, Callable]> {
  if (member.kind === 'class') {
    const members = member.primaryConstructor ? [member.primaryConstructor, ...member.members] : member.members;
    for (const inner of members) yield* callables(file, inner, `${path}.${member.name.text}`);
  } else if (member.kind === 'function' || member.kind === 'constructor') {
    const name = member.kind === 'function' ? member.name.text : '';
    const receiver = member.kind === 'function' ? member.receiver : undefined;
    const types = [receiver, ...member.parameters.map(({ type }) => type)].map((type) => type && file.print(type));
    yield [`${path}.${name}(${types.join()})`, member];
  }
}

/** An `actual` function takes the default values that only its `expect` writes. */
export class ExpectDefaults {
  private readonly defaults = new Map<string, (string | undefined)[]>();

  constructor(files: readonly LibraryFile[]) {
    for (const file of files) {
      for (const declaration of file.tree.declarations.filter((each) => hasModifier(each, 'expect'))) {
        for (const [key, { parameters }] of callables(file, declaration, file.packageName)) {
          const values = parameters.map(({ defaultValue }) => defaultValue && file.print(defaultValue));
          this.defaults.set(key, values);
        }
      }
    }
  }

  editsFor(file: LibraryFile, declaration: ast.Declaration, placeholder?: string): Edit[] {
    if (!hasModifier(declaration, 'actual')) return [];
    return [...callables(file, declaration, file.packageName)].flatMap(([key, { parameters }]) =>
      parameters.flatMap((parameter, index) => {
        const value = this.defaults.get(key)?.[index];
        return value && !parameter.defaultValue ? [insertion(parameter.end, ` = ${placeholder ?? value}`)] : [];
      }),
    );
  }
}
