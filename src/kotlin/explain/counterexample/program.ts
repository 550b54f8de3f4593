/** Puts a counterexample together: the user's classes, cut down to what the story needs, and then the story. */
import type { ClassSymbol } from '../../types/symbol';
import { isOwn } from '../as-declared';
import { code } from '../wording/phrases';
import { isConcrete } from './choose-types';
import { stubsFor } from './doors';
import type { Addition } from './exploit';
import { InventedClass } from './invented-class';
import { block, comment, identifier, LINE_WIDTH } from './source-text';
import type { Stage } from './stage';

export function programOf(
  stage: Stage,
  introduction: string,
  functions: string,
  additions: readonly Addition[],
): string {
  const declarations = new Map<ClassSymbol, string>();
  const mentioned = new Set<string>();
  const scan = (text: string): void => {
    for (const word of text.replace(/\/\/.*|"[^"]*"/g, '').match(/`[^`]+`|[\p{L}\p{N}_]+/gu) ?? []) mentioned.add(word);
  };
  scan(functions);
  for (const name of mentioned) {
    const symbol = stage.spelled.get(name);
    if (!symbol) continue;
    const declaration = declarationOf(
      stage,
      symbol,
      additions.filter(({ owner }) => owner === symbol),
    );
    declarations.set(symbol, declaration);
    scan(declaration);
  }
  const place = (symbol: ClassSymbol): number =>
    symbol instanceof InventedClass
      ? place(symbol.supertypes[0].symbol) + 0.5
      : isOwn(symbol)
        ? symbol.declaration.start
        : -1;
  const texts = [...declarations].sort(([a], [b]) => place(a) - place(b)).map(([, text]) => text);
  const oneLiners = texts.filter((text) => !text.includes('\n'));
  const imports = [...stage.imports].filter(([name]) => mentioned.has(name)).map(([, path]) => `import ${path}`);
  const parts = [
    comment(introduction + (stage.dropsBounds ? ' The bounds are left out.' : ''), 0),
    imports.join('\n'),
    oneLiners.join('\n'),
    ...texts.filter((text) => text.includes('\n')),
    functions,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function keywordOf(symbol: ClassSymbol, isExtended: boolean): string {
  if (symbol.classKind === 'interface' || symbol.classKind === 'object') return symbol.classKind;
  if (symbol.classKind === 'enum') return 'enum class';
  if (!isConcrete(symbol.type)) return 'abstract class';
  return isExtended || (symbol.modality === 'open' && !(symbol instanceof InventedClass)) ? 'open class' : 'class';
}

function declarationOf(stage: Stage, symbol: ClassSymbol, additions: readonly Addition[]): string {
  const { list, where } = stage.printParameters(
    symbol.typeParameters.map((parameter) => ({
      name: parameter.name,
      variance: parameter.variance,
      bounds: stage.boundsOf(parameter),
    })),
    'out',
  );
  const keepsAll = stage.keepsLibrarySupertypes || symbol instanceof InventedClass;
  const supertypes = symbol.supertypes
    .filter((type) => isOwn(type.symbol) || (keepsAll && !/^kotlin\.(Any|Enum)$/.test(type.symbol.qualifiedName)))
    .map((type) => stage.printSupertype(type, 'out'));
  const parameters = [...new Set(additions.flatMap(({ constructorParameter }) => constructorParameter ?? []))];
  const doors = additions.flatMap(({ door }) => door ?? []);
  const inheritsStubs = symbol.supertypes.some((type) => isOwn(type.symbol) && isConcrete(type));
  const members = [
    ...(symbol.classKind === 'enum' ? [`${symbol.enumEntries.map(({ name }) => identifier(name)).join(', ')};`] : []),
    ...new Set(additions.flatMap(({ lines = [] }) => lines)),
    ...(isConcrete(symbol.type) && !inheritsStubs ? stubsFor(stage, symbol.type, doors) : []),
  ];

  const hasSubclass = [...stage.spelled.values()].some((other) =>
    other.supertypes.some((type) => type.symbol === symbol),
  );
  const head = `${keywordOf(symbol, hasSubclass || additions.some(({ extended }) => extended))} ${stage.nameOf(symbol)}${list}`;
  const tail = `${supertypes.length > 0 ? ` : ${supertypes.join(', ')}` : ''}${where}`;
  const fits = head.length + parameters.join(', ').length + tail.length < LINE_WIDTH - 4;
  const constructor =
    parameters.length === 0 ? '' : fits ? `(${parameters.join(', ')})` : `(\n    ${parameters.join(',\n    ')},\n)`;
  const imagined = doors.find((door) => !door.symbol && door.owner === symbol);
  const note =
    imagined &&
    `Your ${code(symbol.name)} has no ${code(imagined.name)}, but Kotlin goes by the declaration alone, and that allows one.`;
  return `${note ? `${comment(note, 0)}\n` : ''}${head}${constructor}${tail}${members.length > 0 ? ` ${block(members)}` : ''}`;
}
