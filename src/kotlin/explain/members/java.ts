/** The nearest thing to a Kotlin type that Java can write. */
import { isClass } from '../../types/builtins';
import { printClassName } from '../../types/print';
import type { TypeParameterSymbol } from '../../types/symbol';
import { effectiveVariance, lowerBound, type ClassType, type Type, type TypeArgument } from '../../types/type';

const RENAMED: Record<string, string> = {
  'kotlin.Any': 'Object',
  'kotlin.Int': 'Integer',
  'kotlin.Char': 'Character',
  'kotlin.Nothing': 'Void',
};
const PRIMITIVE_ARRAY = /^kotlin\.(Boolean|Char|Byte|Short|Int|Long|Float|Double)Array$/;

/** Java has no variance on declarations, so an `out` or `in` there becomes a wildcard at each use. */
export function printJavaType(type: Type): string {
  const rigid = lowerBound(type);
  if (rigid.kind === 'parameter') return rigid.symbol.name;
  if (rigid.kind !== 'class') return 'Object';
  const { symbol, args } = rigid;
  if (isClass(rigid, 'kotlin.Array')) {
    const [element] = args;
    return `${element.type && element.variance !== 'in' ? printJavaType(element.type) : 'Object'}[]`;
  }
  const own = symbol.ownTypeParameters.map((parameter, i) => printJavaArgument(args[i], parameter));
  return javaName(rigid) + (own.length > 0 ? `<${own.join(', ')}>` : '');
}

function javaName({ symbol }: ClassType): string {
  const primitive = PRIMITIVE_ARRAY.exec(symbol.qualifiedName);
  if (primitive) return `${primitive[1].toLowerCase()}[]`;
  const name = RENAMED[symbol.qualifiedName] ?? printClassName(symbol);
  return symbol.qualifiedName.startsWith('kotlin.collections.Mutable') ? name.replaceAll('Mutable', '') : name;
}

function printJavaArgument(argument: TypeArgument, parameter: TypeParameterSymbol): string {
  if (!argument.type) return '?';
  const variance = effectiveVariance(parameter.variance, argument.variance);
  if (variance === 'in' && isClass(argument.type, 'kotlin.Nothing')) return '?';
  const type = printJavaType(argument.type);
  if (variance === 'out') return type === 'Object' ? '?' : `? extends ${type}`;
  return variance === 'in' ? `? super ${type}` : type;
}
