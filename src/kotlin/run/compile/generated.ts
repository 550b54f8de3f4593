/** The members that the compiler writes for data classes, value classes and enums. */
import type { ClassSymbol, FunctionSymbol } from '../../types/symbol';
import { arrayOf } from '../runtime/arrays';
import { isInstance } from '../runtime/casts';
import { anyClass, arrayClass, classFor, SURROUNDINGS } from '../runtime/classes';
import { illegalArgument } from '../runtime/exceptions';
import type { Frame, Method } from '../runtime/frame';
import { instantiate } from '../runtime/instantiate';
import { OBJECT_BYTES, reserve } from '../runtime/limits';
import { oncePerRun } from '../runtime/per-run';
import {
  combinedHash,
  hashCodeOf,
  joined,
  startEquals,
  startHashCode,
  startToString,
  stringOf,
} from '../runtime/protocols';
import type { RuntimeClass } from '../runtime/runtime-class';
import { methodOf, selectorOf, type Selector } from '../runtime/selector';
import { ArrayObject, type Instance, type Value } from '../runtime/values';
import { OMITTED } from './arguments';
import { lazyMethod, type Builder } from './builder';
import { homeOf } from './homes';
import { sameSignature } from './signatures';
import { enumEntries } from './statics';

/** The properties of the primary constructor, on which the generated members work. */
class Components {
  readonly constructorSymbol: FunctionSymbol | undefined;
  readonly names: string[];
  readonly fields: number[];

  constructor(cls: RuntimeClass, owner: ClassSymbol) {
    this.constructorSymbol = owner.constructors.find(
      ({ declaration }) => declaration === owner.declaration.primaryConstructor,
    );
    const parameters = this.constructorSymbol?.parameters ?? [];
    this.names = parameters.map(({ name }) => name);
    this.fields = parameters.map(({ name, declaration }) =>
      cls.fieldIndex(owner.members.get(name)!.find((member) => member.declaration === declaration)!)!,
    );
  }

  valuesOf(self: Value): Value[] {
    return this.fields.map((field) => (self as Instance).fields[field]);
  }
}

/** The method that the class generates for the selector, if any. */
export function generatedMember(cls: RuntimeClass, { symbol }: Selector): Method | undefined {
  const owner = cls.symbol;
  if (!owner || symbol.kind !== 'function' || symbol.receiverType) return undefined;
  if (!['data', 'value', 'inline', 'annotation'].some((modifier) => owner.has(modifier))) return undefined;
  const components = new Components(cls, owner);
  if (symbol.name === 'copy' && symbol.functionKind === 'generated') return copyMethod(cls, components);
  const component = components.fields[Number(/^component(\d+)$/.exec(symbol.name)?.[1]) - 1];
  if (component !== undefined && symbol.parameters.length === 0) return (self) => (self as Instance).fields[component];
  const ofAny = anyClass().symbol!.members.get(symbol.name)?.[0];
  if (!ofAny || !sameSignature(owner, symbol, ofAny) || isFinalAbove(cls, symbol.name)) return undefined;
  return overrideOfAny(cls, symbol.name, components);
}

function copyMethod(cls: RuntimeClass, components: Components): Method {
  const construct = methodOf(cls, selectorOf(components.constructorSymbol!));
  const surroundings = cls.fieldIndex(SURROUNDINGS);
  return (self, ...args) => {
    const values = components.valuesOf(self).map((value, index) => (args[index] === OMITTED ? value : args[index]));
    if (surroundings !== undefined) values.push((self as Instance).fields[surroundings]);
    reserve(OBJECT_BYTES);
    return construct(cls.allocate(), ...values);
  };
}

/** They are routines and not natives, so that a deeply nested structure does not exhaust JavaScript's stack. */
function overrideOfAny(cls: RuntimeClass, name: string, components: Components): Method {
  if (cls.symbol!.classKind === 'object' && name !== 'equals')
    return () => (name === 'toString' ? cls.simpleName : hashCodeOf(cls.name));
  const emit = name === 'equals' ? emitEquals : name === 'hashCode' ? emitHashCode : emitToString;
  return lazyMethod(() => ({
    name: `${cls.jvmName}.${name}`,
    home: { ...homeOf(cls.symbol!), user: false },
    inlined: true,
    nodes: [],
    emit: (b) => emit(b, cls, components),
  }));
}

const fieldOf = (frame: Frame, slot: number, field: number): Value => (frame.slots[slot] as Instance).fields[field];

function emitEquals(b: Builder, cls: RuntimeClass, { fields }: Components): void {
  const [self, other] = [b.newSlot(), b.newSlot()];
  const [same, different] = [b.newLabel(), b.newLabel()];
  b.jumpWhen(true, ({ slots }) => slots[self] === slots[other], same);
  b.jumpWhen(false, ({ slots }) => isInstance(slots[other], cls), different);
  for (const field of fields) {
    const result = b.call((frame) => startEquals(fieldOf(frame, self, field), fieldOf(frame, other, field)));
    b.jumpWhen(false, ({ slots }) => slots[result], different);
  }
  b.place(same);
  b.return(() => true);
  b.place(different);
  b.return(() => false);
}

/** Emits a call for each field, and gives their results. */
function emitForEach(b: Builder, fields: number[], start: (value: Value) => Value | Frame): (frame: Frame) => Value[] {
  const self = b.newSlot();
  const results = fields.map((field) => b.call((frame) => start(fieldOf(frame, self, field))));
  return ({ slots }) => results.map((slot) => slots[slot]);
}

/** A data class hashes and prints the contents of an array, though it compares only its identity. */
function emitHashCode(b: Builder, _cls: RuntimeClass, { fields }: Components): void {
  const hashes = emitForEach(b, fields, (value) =>
    value instanceof ArrayObject ? combinedHash(value.items, 1) : startHashCode(value),
  );
  b.return((frame) => combinedHash(hashes(frame), 0));
}

function emitToString(b: Builder, cls: RuntimeClass, { fields, names }: Components): void {
  const texts = emitForEach(b, fields, (value) =>
    value instanceof ArrayObject ? joined(value.items.map(stringOf), '[', ']') : startToString(value),
  );
  const heading = cls.symbol!.classKind === 'annotation' ? `@${cls.name}` : cls.simpleName;
  b.return((frame) =>
    joined(
      texts(frame).map((text, index) => `${names[index]}=${String(text)}`),
      `${heading}(`,
      ')',
    ),
  );
}

function isFinalAbove(cls: RuntimeClass, name: string): boolean {
  return [...cls.ancestors].some(
    (above) => above !== cls && above.symbol?.members.get(name)?.some((member) => member.has('final')),
  );
}

/** `values`, `valueOf` and `entries`. */
export function enumStatic(symbol: ClassSymbol, name: string): Method | undefined {
  const entries = enumEntries(symbol);
  const values = (): Value => arrayOf(arrayClass(classFor(symbol)), entries().slice());
  if (name === 'values') return values;
  if (name === 'entries') return oncePerRun(() => instantiate('kotlin.enums.EnumEntriesList', values()));
  if (name !== 'valueOf') return undefined;
  return (text) =>
    entries().find((entry) => entry.name === text) ??
    illegalArgument(`No enum constant ${symbol.qualifiedName}.${stringOf(text)}`);
}
