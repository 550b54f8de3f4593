/** The members that the compiler writes for data classes, value classes and enums. */
import type { ClassSymbol, VariableSymbol } from '../../types/symbol';
import { arrayOf } from '../runtime/arrays';
import { arrayClass, classFor, hasSurroundings, SURROUNDINGS } from '../runtime/classes';
import { illegalArgument } from '../runtime/exceptions';
import type { Method } from '../runtime/frame';
import { instantiate } from '../runtime/instantiate';
import { OBJECT_BYTES, reserve } from '../runtime/limits';
import { oncePerRun } from '../runtime/per-run';
import { combinedHash, equals, hashCodeOf, stringOf } from '../runtime/protocols';
import type { RuntimeClass } from '../runtime/runtime-class';
import { methodOf, selectorOf, type Selector } from '../runtime/selector';
import { ArrayObject, Instance, type Value } from '../runtime/values';
import { OMITTED } from './arguments';
import { enumEntries } from './statics';

/** The method that the class generates for the selector, if any. */
export function generatedMember(cls: RuntimeClass, { symbol }: Selector): Method | undefined {
  const owner = cls.symbol;
  if (!owner || symbol.kind !== 'function' || symbol.receiverType) return undefined;
  const isData = owner.has('data');
  if (!isData && !owner.has('value') && !owner.has('inline')) return undefined;
  const constructor = owner.constructors.find(({ declaration }) => declaration === owner.declaration.primaryConstructor);
  const properties = (constructor?.parameters ?? []).map(
    ({ name, declaration }) => owner.members.get(name)!.find((member) => member.declaration === declaration) as VariableSymbol,
  );
  const fields = properties.map((property) => cls.fieldIndex(property)!);
  const valuesOf = (self: Value): Value[] => fields.map((field) => (self as Instance).fields[field]);
  const signature = `${symbol.name}/${symbol.parameters.length}`;
  const component = isData ? fields[Number(/^component(\d+)\/0$/.exec(signature)?.[1]) - 1] : undefined;
  if (component !== undefined) return (self) => (self as Instance).fields[component];
  if (symbol.name === 'copy' && symbol.functionKind === 'generated') {
    const construct = methodOf(cls, selectorOf(constructor!));
    return (self, ...args) => {
      const values = valuesOf(self).map((value, index) => (args[index] === OMITTED ? value : args[index]));
      if (hasSurroundings(owner)) values.push((self as Instance).fields[cls.fieldIndex(SURROUNDINGS)!]);
      reserve(OBJECT_BYTES);
      return construct(cls.allocate(), ...values);
    };
  }
  if (isFinalAbove(cls, symbol.name)) return undefined;
  if (signature === 'toString/0') {
    if (owner.classKind === 'object') return () => owner.name;
    return (self) => `${owner.name}(${valuesOf(self).map((value, index) => `${properties[index].name}=${describe(value)}`).join(', ')})`;
  }
  if (signature === 'hashCode/0') {
    return (self) => (owner.classKind === 'object' ? hashCodeOf(owner.qualifiedName) : combinedHash(valuesOf(self), 0, contentHash));
  }
  if (signature !== 'equals/1' || classFor(symbol.owner!).isUsers && !symbol.has('override') && symbol.functionKind !== 'generated') return undefined;
  return (self, other) =>
    self === other ||
    (other instanceof Instance && other.cls === cls && fields.every((field) => equals((self as Instance).fields[field], other.fields[field])));
}

function isFinalAbove(cls: RuntimeClass, name: string): boolean {
  return [...cls.ancestors].some((above) => above !== cls && above.symbol?.members.get(name)?.some((member) => member.has('final')));
}

/** A data class prints and hashes the contents of an array, though it compares only its identity. */
function describe(value: Value): string {
  return value instanceof ArrayObject ? `[${value.items.map(stringOf).join(', ')}]` : stringOf(value);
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
  return (text) => entries().find((entry) => entry.name === text) ?? illegalArgument(`No enum constant ${symbol.qualifiedName}.${stringOf(text)}`);
}
