/** What exists once in a run: objects, enum entries and top-level properties. */
import type * as ast from '../../syntax/ast';
import type { ClassSymbol, VariableSymbol } from '../../types/symbol';
import { classFor, classNamed, initialValueOf } from '../runtime/classes';
import { createThrowable, exceptionIn, fail, Thrown } from '../runtime/exceptions';
import type { Cell, Method } from '../runtime/frame';
import { keepAlive } from '../runtime/limits';
import { call } from '../runtime/machine';
import { afterThisRun } from '../runtime/per-run';
import { opaque, type EnumObject, type Instance, type Value } from '../runtime/values';
import { lazyMethod, type Builder } from './builder';
import { compileCall, emitImplicitConstruction } from './calls';
import { classConstructor, emitPropertyInitializer } from './constructors';
import { homeOf, traceName } from './homes';
import { discard } from './operand';

const getters = new WeakMap<object, () => object | null>();

/**
 * A static is null while the superclasses of the class that holds it are initialised. It is visible as soon as it is
 * created, so code that runs while it is initialised sees it half made.
 */
function staticOf<T extends object>(
  key: object,
  holder: ClassSymbol | undefined,
  create: () => T,
  initialize: (created: T) => void,
): () => T {
  if (!getters.has(key)) {
    let value: T | undefined;
    let state: 'fresh' | 'waiting' | 'failed' = 'fresh';
    getters.set(key, () => {
      if (value) return value;
      if (state === 'waiting') return null;
      if (state === 'failed')
        fail(
          'java.lang.NoClassDefFoundError',
          `Could not initialize class ${holder ? classFor(holder).jvmName : 'MainKt'}`,
        );
      afterThisRun(() => ([value, state] = [undefined, 'fresh']));
      try {
        state = 'waiting';
        if (holder) initializeSupertypes(holder);
        const created = (value = create());
        keepAlive(opaque(created));
        asClassInitializer(() => initialize(created));
        return created;
      } catch (caught) {
        [value, state] = [undefined, 'failed'];
        throw caught;
      }
    });
  }
  return getters.get(key) as () => T;
}

/** The JVM wraps an exception from a static initializer. */
export function asClassInitializer(initialize: () => void): void {
  try {
    initialize();
  } catch (caught) {
    const cause = exceptionIn(caught);
    if (cause.cls.isSubclassOf(classNamed('java.lang.Error'))) throw caught;
    const error = createThrowable('java.lang.ExceptionInInitializerError', null);
    error.cause = cause;
    throw new Thrown(error);
  }
}

export function objectInstance(symbol: ClassSymbol): () => Instance {
  let constructor: Method | undefined;
  const holder = symbol.has('companion') ? symbol.owner! : symbol;
  return staticOf(
    symbol,
    holder,
    () => classFor(symbol).allocate(),
    (created) => {
      if (symbol.has('companion') && symbol.owner!.classKind === 'enum') enumEntries(symbol.owner!)();
      if (!created.cls.native) call((constructor ??= classConstructor(symbol, undefined)), created);
    },
  );
}

function initializeSupertypes(symbol: ClassSymbol): void {
  const superclass = classFor(symbol).superclass?.symbol;
  if (superclass) classInitializer(superclass)?.();
}

/** What must happen before the class's first instance is made: its companion and those above it are initialised. */
export function classInitializer(symbol: ClassSymbol): (() => void) | undefined {
  if (symbol.source.origin !== 'user') return undefined;
  if (symbol.companion) return objectInstance(symbol.companion);
  const superclass = classFor(symbol).superclass?.symbol;
  return superclass && classInitializer(superclass);
}

/** The user's top-level properties are initialised in order before `main`. Any other is initialised by its first use. */
export function staticCell(property: VariableSymbol): () => Cell {
  const isConstant = property.has('const');
  let initializer: Method | undefined;
  return staticOf<Cell>(
    property,
    undefined,
    () => ({ value: initialValueOf(property) }),
    (cell) => {
      if (property.source.origin === 'user' && !isConstant) return;
      const result = call((initializer ??= propertyInitializer(property)));
      if (isConstant) cell.value = result;
    },
  );
}

/** A constant's initializer returns its value. Any other stores it. */
export function propertyInitializer(property: VariableSymbol): Method {
  const emit = (b: Builder): void => {
    emitPropertyInitializer(b, property);
    b.return(() => undefined);
  };
  return lazyMethod(() => ({
    name: traceName(property, property.source.origin === 'user' ? '<clinit>' : property.name),
    home: homeOf(property),
    inlined: false,
    nodes: [property.declaration],
    emit,
  }));
}

export function enumEntries(symbol: ClassSymbol): () => EnumObject[] {
  return staticOf<EnumObject[]>(
    symbol.declaration,
    symbol,
    () => [],
    (entries) => {
      for (const [ordinal, entry] of symbol.enumEntries.entries()) entries.push(createEntry(symbol, entry, ordinal));
      if (symbol.source.origin === 'user' && symbol.companion) objectInstance(symbol.companion)();
    },
  );
}

export function enumEntry(entry: VariableSymbol): () => Value {
  const entries = enumEntries(entry.owner!);
  const ordinal = entry.owner!.enumEntries.indexOf(entry);
  return () => entries()[ordinal] ?? null;
}

function createEntry(symbol: ClassSymbol, entry: VariableSymbol, ordinal: number): EnumObject {
  const declaration = entry.declaration as ast.EnumEntry;
  const home = symbol.source.origin === 'java' ? undefined : homeOf(symbol);
  const body = declaration.body && (home?.semantics.symbols.get(declaration.body) as ClassSymbol | undefined);
  const instance = Object.assign(classFor(body ?? symbol).allocate() as EnumObject, { name: entry.name, ordinal });
  const emit = (b: Builder): void => {
    const self = b.bind({}, { cls: instance.cls, nullable: false });
    const constructorCall = b.semantics.calls.get(declaration);
    if (constructorCall) discard(b, compileCall(b, constructorCall, { self }));
    else emitImplicitConstruction(b, symbol, self);
    b.return(self.code);
  };
  const name = `${instance.cls.jvmName}.<clinit>`;
  if (body) call(classConstructor(body, undefined), instance);
  else if (home)
    call(
      lazyMethod(() => ({ name, home, inlined: false, nodes: [declaration], emit })),
      instance,
    );
  return instance;
}
