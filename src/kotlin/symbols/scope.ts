import { NONE, appended } from '../syntax/lists';
import type {
  CallableSymbol,
  ClassSymbol,
  ImplicitReceiver,
  KotlinSymbol,
  TypeAliasSymbol,
  VariableSymbol,
} from '../types/symbol';
import type { Unit } from './unit';

export type Container = ClassSymbol | CallableSymbol | TypeAliasSymbol;

/** The instance around a nested class, or one whose constructor has not called its superclass's yet. */
export type Inaccessible = 'outer' | 'unbuilt';

/** Most levels declare a name or two, and a list of those is smaller than a table. */
const MAX_SEARCHED = 8;

/** One level of the names in sight, linked to the levels around it. The outermost level is the file's imports. */
export class Scope {
  receiver: ImplicitReceiver | undefined;
  /** The values that a `context(...)` clause provides. */
  contexts: readonly VariableSymbol[] | undefined;
  /** The receiver's members are found only to be refused. */
  inaccessible: Inaccessible | undefined;
  /** A class whose nested classes, statics and companion are in sight, with those of its superclasses. */
  staticsOf: ClassSymbol | undefined;
  memo: unknown[] | undefined;
  private few: readonly KotlinSymbol[] = NONE;
  private many: Map<string, KotlinSymbol[]> | undefined;

  constructor(
    readonly unit: Unit,
    readonly parent?: Scope,
    /** The innermost declaration around this level. */
    readonly container: Container | undefined = parent?.container,
  ) {}

  child(container?: Container): Scope {
    return new Scope(this.unit, this, container);
  }

  withNames(symbols: readonly KotlinSymbol[], container?: Container): Scope {
    const scope = this.child(container);
    if (symbols.length <= MAX_SEARCHED) scope.few = symbols;
    else for (const symbol of symbols) scope.declare(symbol);
    return scope;
  }

  withReceiver(receiver: ImplicitReceiver, inaccessible?: Inaccessible): Scope {
    const scope = this.child();
    scope.receiver = receiver;
    scope.inaccessible = inaccessible;
    return scope;
  }

  declare(symbol: KotlinSymbol): void {
    if (this.many) return addByName(this.many, symbol);
    this.few = appended(this.few, symbol);
    if (this.few.length <= MAX_SEARCHED) return;
    this.many = new Map();
    for (const each of this.few) addByName(this.many, each);
    this.few = NONE;
  }

  /** What this level itself declares under the name, in order. */
  named(name: string): readonly KotlinSymbol[] {
    let found: readonly KotlinSymbol[] = this.many?.get(name) ?? NONE;
    for (const symbol of this.few) if (symbol.name === name) found = appended(found, symbol);
    return found;
  }

  /** All that this level itself declares. */
  get symbols(): readonly KotlinSymbol[] {
    return this.many ? [...this.many.values()].flat() : this.few;
  }

  /** This level and those around it, innermost first. */
  levels(): Scope[] {
    const levels: Scope[] = [this];
    for (let level = this.parent; level; level = level.parent) levels.push(level);
    return levels;
  }

  isInside(container: Container): boolean {
    return this.container === container || !!this.parent?.isInside(container);
  }

  /** The classes that this place is written inside, innermost first. */
  enclosingClasses(): ClassSymbol[] {
    const classes: ClassSymbol[] = [];
    for (const { container } of this.levels()) {
      if (container?.kind === 'class' && !classes.includes(container)) classes.push(container);
    }
    return classes;
  }
}

export function addByName<T extends { name: string }>(table: Map<string, T[]>, symbol: T): void {
  const known = table.get(symbol.name);
  if (known) known.push(symbol);
  else table.set(symbol.name, [symbol]);
}

export function isClassifier<T extends KotlinSymbol>(symbol: T): symbol is Exclude<T, CallableSymbol> {
  return symbol.kind !== 'function' && symbol.kind !== 'variable';
}
