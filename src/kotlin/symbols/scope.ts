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

/** One level of the names in sight, linked to the levels around it. The outermost level is the file's imports. */
export class Scope {
  names: Map<string, KotlinSymbol[]> | undefined;
  receiver: ImplicitReceiver | undefined;
  /** The values that a `context(...)` clause provides. */
  contexts: readonly VariableSymbol[] | undefined;
  /** The receiver's members are found only to be refused. */
  inaccessible: Inaccessible | undefined;
  /** A class whose nested classes, statics and companion are in sight, with those of its superclasses. */
  staticsOf: ClassSymbol | undefined;
  memo: unknown[] | undefined;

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
    for (const symbol of symbols) scope.declare(symbol);
    return scope;
  }

  withReceiver(receiver: ImplicitReceiver, inaccessible?: Inaccessible): Scope {
    const scope = this.child();
    scope.receiver = receiver;
    scope.inaccessible = inaccessible;
    return scope;
  }

  declare(symbol: KotlinSymbol): void {
    addByName((this.names ??= new Map()), symbol);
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
