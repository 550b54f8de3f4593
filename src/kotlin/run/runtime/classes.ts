/** The runtime class of each symbol, name and value. */
import { ownMembers } from '../../symbols/members';
import { isFunctionClass } from '../../types/function-types';
import type { CallableSymbol, ClassSymbol, VariableSymbol } from '../../types/symbol';
import { unsupported } from './halt';
import { JVM_NAMES, PRIMITIVE_KINDS, PRIMITIVES, READ_ONLY_NAMES, SAME_CLASSES } from './jvm-names';
import { findLibraryClass } from './library-classes';
import { nativeClasses } from './native';
import { RuntimeClass } from './runtime-class';
import { Instance, zeroOf, type PrimitiveKind, type Value } from './values';

/** The key of the field in which an inner or local class keeps what is around it. */
export const SURROUNDINGS = {};

const bySymbol = new WeakMap<ClassSymbol, RuntimeClass>();
const byName = new Map<string, RuntimeClass>();
const arrays = new WeakMap<RuntimeClass, RuntimeClass>();
const localNames = new WeakMap<ClassSymbol, string>();

export function classNamed(name: string): RuntimeClass {
  let cls = byName.get(name);
  if (!cls) {
    const symbol = nativeClasses.get(name)?.extends ? undefined : findLibraryClass(name);
    cls = symbol ? classFor(symbol) : undeclaredClass(name);
    byName.set(name, cls);
  }
  return cls;
}

export const anyClass = (): RuntimeClass => classNamed('kotlin.Any');

function undeclaredClass(name: string): RuntimeClass {
  const native = nativeClasses.get(name) ?? unsupported(`\`${name}\``);
  const supertypes = [...(native.extends ?? []), 'kotlin.Any'].map(classNamed);
  return new RuntimeClass({ name, jvmName: name, supertypes, native });
}

export function classFor(symbol: ClassSymbol): RuntimeClass {
  let cls = bySymbol.get(symbol);
  if (!cls) {
    const sameAs = symbol.source.origin !== 'user' && SAME_CLASSES.get(symbol.qualifiedName);
    cls = sameAs ? classNamed(sameAs) : declaredClass(symbol);
    bySymbol.set(symbol, cls);
  }
  return cls;
}

function declaredClass(symbol: ClassSymbol): RuntimeClass {
  const name = symbol.qualifiedName;
  const inLibrary = symbol.source.origin !== 'user';
  const native = inLibrary ? nativeClasses.get(name) : undefined;
  const supertypes = symbol.supertypes.map((type) => classFor(type.symbol));
  if (name !== 'kotlin.Any') supertypes.push(anyClass());
  const elementKind = inLibrary ? PRIMITIVE_KINDS.find((kind) => name === `kotlin.${kind}Array`) : undefined;
  const cls = new RuntimeClass({
    name,
    jvmName: elementKind ? `[${PRIMITIVES[elementKind].descriptor}` : jvmNameOf(symbol),
    supertypes,
    symbol,
    native,
    primitive: inLibrary ? PRIMITIVE_KINDS.find((kind) => name === `kotlin.${kind}`) : undefined,
    element: elementKind && primitiveClass(elementKind),
    unboxed: !!elementKind,
    arity: isFunctionClass(symbol) ? symbol.typeParameters.length - 1 : undefined,
  });
  // A field's type may be the class itself.
  bySymbol.set(symbol, cls);
  if (symbol.source.origin !== 'java' && !native?.state && !cls.isInterface) addFields(cls, symbol);
  return cls;
}

function addFields(cls: RuntimeClass, symbol: ClassSymbol): void {
  if (hasSurroundings(symbol)) cls.addField(SURROUNDINGS, undefined);
  for (const entry of symbol.declaration.supertypes) if (entry.delegate) cls.addField(entry, null);
  for (const member of ownMembers(symbol)) {
    if (member.kind === 'variable' && hasField(member)) cls.addField(member, initialValueOf(member));
  }
}

export function hasField({ declaration, modality, mutable, source }: VariableSymbol): boolean {
  if (modality === 'abstract' || !declaration || declaration.kind === 'enumEntry') return false;
  if (declaration.kind !== 'property' || declaration.initializer || declaration.delegate) return true;
  return !declaration.getter?.body || mutable || source.origin === 'user';
}

/** What a property holds before its initializer has run. */
export function initialValueOf(property: VariableSymbol): Value {
  if (property.declaration?.kind === 'property' && property.declaration.delegate) return null;
  const type = property.type;
  if (type.kind !== 'class' || type.nullable) return null;
  return zeroOf(PRIMITIVE_KINDS.find((kind) => type.symbol.qualifiedName === `kotlin.${kind}`));
}

export function hasSurroundings(symbol: ClassSymbol): boolean {
  return symbol.has('inner') || (symbol.local && !symbol.owner && !enumEntryOf(symbol));
}

/** The enum entry whose body the class is. */
export function enumEntryOf(symbol: ClassSymbol): VariableSymbol | undefined {
  if (symbol.classKind !== 'anonymous') return undefined;
  return symbol.supertypes[0]?.symbol.enumEntries.find(
    ({ declaration }) => declaration?.kind === 'enumEntry' && declaration.body === symbol.declaration,
  );
}

/** The JVM names a local class after the function that declares it. */
export function nameLocalClass(symbol: ClassSymbol, jvmName: string): void {
  localNames.set(symbol, jvmName);
}

export function jvmNameOf(symbol: ClassSymbol): string {
  const name = symbol.qualifiedName;
  const known = localNames.get(symbol) ?? JVM_NAMES.get(READ_ONLY_NAMES.get(name) ?? name);
  if (known) return known;
  if (isFunctionClass(symbol)) return `kotlin.jvm.functions.Function${symbol.typeParameters.length - 1}`;
  const entry = enumEntryOf(symbol);
  if (entry) return `${jvmNameOf(entry.owner!)}$${entry.name}`;
  if (symbol.owner) return `${jvmNameOf(symbol.owner)}$${symbol.name}`;
  return symbol.local ? `${symbol.source.packageName}.Library$${symbol.name || 1}` : name;
}

/** The JVM class that declares it. Which file of the library holds a top-level function is not known. */
export function jvmHolderOf({ owner, source }: CallableSymbol): string {
  if (owner) return jvmNameOf(owner);
  return [source.packageName, source.origin === 'user' && 'MainKt'].filter(Boolean).join('.');
}

const primitiveClasses: Partial<Record<PrimitiveKind, RuntimeClass>> = {};

export function primitiveClass(kind: PrimitiveKind): RuntimeClass {
  return (primitiveClasses[kind] ??= classNamed(`kotlin.${kind}`));
}

export function arrayClass(element: RuntimeClass): RuntimeClass {
  let cls = arrays.get(element);
  if (!cls) {
    const jvmName = element.element ? `[${element.jvmName}` : `[L${element.jvmName};`;
    cls = new RuntimeClass({ name: 'kotlin.Array', jvmName, supertypes: [classNamed('kotlin.Array')], element });
    arrays.set(element, cls);
  }
  return cls;
}

let stringClass: RuntimeClass | undefined;

export function classOf(value: Value): RuntimeClass {
  if (value instanceof Instance) return value.cls;
  switch (typeof value) {
    case 'number':
      return primitiveClass('Int');
    case 'string':
      return (stringClass ??= classNamed('kotlin.String'));
    case 'boolean':
      return primitiveClass('Boolean');
    case 'bigint':
      return primitiveClass('Long');
    case 'undefined':
      return classNamed('kotlin.Unit');
    default:
      // Null fails here, which the machine reports as a NullPointerException.
      return primitiveClass(value!.kind);
  }
}
