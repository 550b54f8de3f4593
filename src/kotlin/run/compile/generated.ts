/** The members that the compiler writes for data classes, value classes and enums. */
import type { ClassSymbol, FunctionSymbol } from '../../types/symbol';
import { arrayOf } from '../runtime/arrays';
import { anyClass, arrayClass, classFor, SURROUNDINGS } from '../runtime/classes';
import { illegalArgument } from '../runtime/exceptions';
import type { Method } from '../runtime/frame';
import { instantiate } from '../runtime/instantiate';
import { OBJECT_BYTES, reserve } from '../runtime/limits';
import { oncePerRun } from '../runtime/per-run';
import { combinedHash, equals, hashCodeOf, joined, stringOf } from '../runtime/protocols';
import type { RuntimeClass } from '../runtime/runtime-class';
import { methodOf, selectorOf, type Selector } from '../runtime/selector';
import { ArrayObject, Instance, type Value } from '../runtime/values';
import { OMITTED } from './arguments';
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

function overrideOfAny(cls: RuntimeClass, name: string, components: Components): Method {
  const { fields, names } = components;
  if (name === 'equals') {
    return (self, other) =>
      self === other ||
      (other instanceof Instance &&
        other.cls === cls &&
        fields.every((field) => equals((self as Instance).fields[field], other.fields[field])));
  }
  const { classKind } = cls.symbol!;
  if (name === 'hashCode')
    return (self) =>
      classKind === 'object' ? hashCodeOf(cls.name) : combinedHash(components.valuesOf(self), 0, contentHash);
  if (classKind === 'object') return () => cls.simpleName;
  const heading = classKind === 'annotation' ? `@${cls.name}` : cls.simpleName;
  return (self) =>
    joined(
      components.valuesOf(self).map((value, index) => `${names[index]}=${describe(value)}`),
      `${heading}(`,
      ')',
    );
}

function isFinalAbove(cls: RuntimeClass, name: string): boolean {
  return [...cls.ancestors].some(
    (above) => above !== cls && above.symbol?.members.get(name)?.some((member) => member.has('final')),
  );
}

/** A data class prints and hashes the contents of an array, though it compares only its identity. */
function describe(value: Value): string {
  return value instanceof ArrayObject ? joined(value.items.map(stringOf), '[', ']') : stringOf(value);
}

function contentHash(value: Value): number {
  return value instanceof ArrayObject ? combinedHash(value.items, 1) : hashCodeOf(value);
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
