/** What one attempt at a counterexample shares: the user's classes, and how the program spells types and names. */
import { allowsPosition, composePositions } from '../../checks/declarations/positions';
import type { ResolvedFile } from '../../infer/resolved-file';
import { currentLibrary } from '../../symbols/library';
import { functionShapeOf } from '../../types/function-types';
import { printClassName } from '../../types/print';
import type { ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import { effectiveVariance, lowerBound, type ClassType, type Type, type Variance } from '../../types/type';
import { isOwn, writtenBounds } from '../as-declared';
import { InventedClass } from './invented-class';
import { asReceiver, identifier } from './source-text';

/** The packages that hold, or have an alias for, the classes that need no import. */
const DEFAULT_PACKAGES = [
  'kotlin',
  'kotlin.collections',
  'kotlin.sequences',
  'kotlin.ranges',
  'kotlin.text',
  'java.lang',
];

const MAX_STEPS = 300;
const MAX_CLASSES = 60;

export class Stage {
  /** Each class that has been spelled, by that spelling. All stand at the top level, even if the user nested them. */
  readonly spelled = new Map<string, ClassSymbol>();
  readonly imports = new Map<string, string>();
  /** The user's classes that a story can use as they are. */
  readonly plainClasses: readonly ClassType[];
  /** The value that the user tried to pass, which makes the best intruder. */
  suspect: ClassType | undefined;
  private steps = 0;
  private readonly invented = new Map<string, ClassSymbol>();

  constructor(
    readonly file: ResolvedFile,
    /** Library supertypes bring members that have to be stubbed, so they are left out unless the story needs them. */
    readonly keepsLibrarySupertypes: boolean,
    /** A last resort, for bounds that no two classes can meet, or that the user's code itself violates. */
    readonly dropsBounds: boolean,
  ) {
    this.plainClasses = file.semantics.classes
      .filter((symbol) => symbol.name && symbol.typeParameters.length === 0 && symbol.classKind !== 'annotation')
      .filter((symbol) => !symbol.has('companion') && !symbol.hasUnknownSupertype)
      .slice(0, MAX_CLASSES)
      .map(({ type }) => type);
  }

  /** Counts a step of the search, so that a class with very many members cannot keep it going. */
  mayGoOn(): boolean {
    return ++this.steps <= MAX_STEPS;
  }

  boundsOf(parameter: TypeParameterSymbol): readonly Type[] {
    return this.dropsBounds && isOwn(parameter) ? [] : parameter.bounds;
  }

  /** The same name gives the same class. */
  invent(
    name: string,
    supertypes: (self: ClassType) => readonly ClassType[],
    parameters?: readonly TypeParameterSymbol[],
  ): ClassSymbol {
    const symbol = this.invented.get(name) ?? new InventedClass(name, supertypes, parameters);
    this.invented.set(name, symbol);
    return symbol;
  }

  nameOf(symbol: ClassSymbol): string {
    if (!isOwn(symbol)) return this.libraryName(symbol);
    for (let n = 1; ; n++) {
      const name = identifier(n === 1 ? symbol.name : `${symbol.name}${n}`);
      if (!this.spelled.has(name)) this.spelled.set(name, symbol);
      if (this.spelled.get(name) === symbol) return name;
    }
  }

  private libraryName(symbol: ClassSymbol): string {
    let top = symbol;
    while (top.owner) top = top.owner;
    if (this.file.semantics.classes.some(({ name }) => name === top.name)) return symbol.qualifiedName;
    const isInSight = DEFAULT_PACKAGES.some((name) => currentLibrary().lookUp(name, top.name).length > 0);
    if (!isInSight) this.imports.set(top.name, top.qualifiedName);
    return printClassName(symbol);
  }

  /** Given the position that the type stands in, marks with `@UnsafeVariance` each parameter that may not be there. */
  print(type: Type, position?: Variance): string {
    const rigid = lowerBound(type);
    if (rigid.kind === 'parameter') {
      const isForced = position && !allowsPosition(rigid.symbol.variance, position);
      return `${isForced ? '@UnsafeVariance ' : ''}${identifier(rigid.symbol.name)}${rigid.nullable ? '?' : rigid.notNull ? ' & Any' : ''}`;
    }
    // No program with this in it passes the check that every counterexample gets.
    if (rigid.kind !== 'class') return '???';
    const args = rigid.args.map(({ variance, type: argument }, i) => {
      if (!argument) return '*';
      const inner = effectiveVariance(rigid.symbol.typeParameters[i].variance, variance as Variance) ?? 'invariant';
      return `${variance === 'invariant' ? '' : `${variance} `}${this.print(argument, position && composePositions(position, inner))}`;
    });
    const shape = functionShapeOf(rigid);
    if (!shape || shape.reflective || rigid.args.some(({ variance }) => variance !== 'invariant')) {
      return `${this.nameOf(rigid.symbol)}${args.length > 0 ? `<${args.join(', ')}>` : ''}${rigid.nullable ? '?' : ''}`;
    }
    const receiver = rigid.extension ? `${asReceiver(args.shift() ?? '')}.` : '';
    const arrow = `${shape.suspend ? 'suspend ' : ''}${receiver}(${args.slice(0, -1).join(', ')}) -> ${args.at(-1)}`;
    return rigid.nullable ? `(${arrow})?` : arrow;
  }

  /** `<out T : Animal>`, and the `where` clause for any further bounds. */
  printParameters(
    parameters: readonly Pick<TypeParameterSymbol, 'name' | 'variance' | 'bounds'>[],
    position: Variance,
  ): { list: string; where: string } {
    const constraints: string[] = [];
    const list = parameters.map((parameter) => {
      const name = identifier(parameter.name);
      const bounds = writtenBounds(parameter).map((bound) => ` : ${this.print(bound, position)}`);
      if (bounds.length > 1) constraints.push(...bounds.map((bound) => name + bound));
      return `${parameter.variance === 'invariant' || position === 'in' ? '' : `${parameter.variance} `}${name}${bounds.length === 1 ? bounds[0] : ''}`;
    });
    return {
      list: list.length > 0 ? `<${list.join(', ')}>` : '',
      where: constraints.length > 0 ? ` where ${constraints.join(', ')}` : '',
    };
  }

  /** How a class header or an object expression names a type that it extends. */
  printSupertype(type: ClassType, position?: Variance): string {
    return this.print({ ...type, nullable: false }, position) + (type.symbol.classKind === 'interface' ? '' : '()');
  }
}
