/** The library classes that the language's own rules mention. */
import { remembered } from './remembered';
import type { ClassSymbol } from './symbol';
import { classType, invariant, lowerBound, type ClassType, type Type } from './type';

type ClassFinder = (packageName: string, name: string) => ClassSymbol | undefined;

let findClass: ClassFinder = () => undefined;
const types = new Map<string, ClassType>();

export function installBuiltins(finder: ClassFinder): void {
  findClass = finder;
  types.clear();
}

/** A top-level library class, such as `kotlin.collections.List`. */
export function builtinClass(qualifiedName: string): ClassSymbol {
  return plain(qualifiedName).symbol;
}

/** A top-level library class with invariant arguments. */
export function builtinType(qualifiedName: string, ...args: Type[]): ClassType {
  return args.length === 0 ? plain(qualifiedName) : classType(builtinClass(qualifiedName), args.map(invariant));
}

function plain(key: string): ClassType {
  let type = types.get(key);
  if (!type) {
    const nullable = key.endsWith('?');
    const dot = key.lastIndexOf('.');
    const symbol = findClass(key.slice(0, dot), key.slice(dot + 1, nullable ? -1 : undefined));
    if (!symbol) throw new Error(`The library has no class ${key}`);
    // Sharing the symbol's own type lets most comparisons end at `===`.
    type = nullable || symbol.typeParameters.length > 0 ? classType(symbol, [], nullable) : symbol.type;
    types.set(key, type);
  }
  return type;
}

export const anyType = (): ClassType => plain('kotlin.Any');
export const nullableAnyType = (): ClassType => plain('kotlin.Any?');
export const nothingType = (): ClassType => plain('kotlin.Nothing');
export const nullType = (): ClassType => plain('kotlin.Nothing?');
export const unitType = (): ClassType => plain('kotlin.Unit');
export const booleanType = (): ClassType => plain('kotlin.Boolean');
export const intType = (): ClassType => plain('kotlin.Int');
export const stringType = (): ClassType => plain('kotlin.String');

/** Whether the type is this class, nullable or not. */
export function isClass(type: Type, qualifiedName: string): boolean {
  const rigid = lowerBound(type);
  return rigid.kind === 'class' && rigid.symbol.qualifiedName === qualifiedName;
}

export function isArrayOfNothing(type: Type): boolean {
  if (type.kind !== 'class' || type.symbol.qualifiedName !== 'kotlin.Array') return false;
  const element = type.args[0]?.type;
  return !!element && isClass(element, 'kotlin.Nothing');
}

export function isNothing(type: Type): boolean {
  return type.kind === 'class' && !type.nullable && type.symbol.qualifiedName === 'kotlin.Nothing';
}

export function isUnit(type: Type): boolean {
  const rigid = lowerBound(type);
  return rigid.kind === 'class' && !rigid.nullable && rigid.symbol.qualifiedName === 'kotlin.Unit';
}

export function isNullableAny(type: Type): boolean {
  return type.kind === 'class' && type.nullable && type.symbol.qualifiedName === 'kotlin.Any';
}

export const isNumberClass = remembered((symbol: ClassSymbol): boolean =>
  /^kotlin\.(U?(Byte|Short|Int|Long)|Float|Double)$/.test(symbol.qualifiedName),
);

const SPECIALISED_ARRAY_ELEMENT = /^kotlin\.(Boolean|Char|Float|Double|U?(Byte|Short|Int|Long))$/;

/** The type of a `vararg` parameter: `IntArray` for `Int`, `Array<out Dog>` for `Dog`. */
export function varargArrayType(element: Type): ClassType {
  if (element.kind === 'class' && !element.nullable && SPECIALISED_ARRAY_ELEMENT.test(element.symbol.qualifiedName)) {
    return plain(`${element.symbol.qualifiedName}Array`);
  }
  return classType(builtinClass('kotlin.Array'), [{ variance: 'out', type: element }]);
}
