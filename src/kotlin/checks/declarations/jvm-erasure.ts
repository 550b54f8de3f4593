/** The methods that a declaration becomes on the JVM, where type arguments and nullability are gone. */
import type * as ast from '../../syntax/ast';
import { annotationName } from '../../syntax/ast';
import { isUnit } from '../../types/builtins';
import { functionShapeOf, inputsOf } from '../../types/function-types';
import { acceptsNull, mayBeNull } from '../../types/nullability';
import { remembered } from '../../types/remembered';
import type { CallableSymbol, FunctionSymbol, VariableSymbol } from '../../types/symbol';
import { lowerBound, type Type } from '../../types/type';
import { annotationArgument, spelling } from '../annotations';
import { findModifier, nameSpan } from './declared';
import { isValueClass } from './value-classes';

export interface JvmMethod {
  /** Such as `sum(kotlin.collections.List): int`. Equal keys are one method to the JVM. */
  key: string;
  name: string;
  symbol: CallableSymbol;
  at: ast.Span;
}

export function isPrimitive(type: Type): boolean {
  const rigid = lowerBound(type);
  return (
    rigid.kind === 'class' &&
    !acceptsNull(type) &&
    /^kotlin\.(Boolean|Char|Byte|Short|Int|Long|Float|Double)$/.test(rigid.symbol.qualifiedName)
  );
}

function erase(type: Type, boxed = false): string {
  const rigid = lowerBound(type);
  if (rigid.kind === 'parameter') {
    const { bounds } = rigid.symbol;
    const bound = bounds.find((each) => each.kind === 'class' && each.symbol.classKind !== 'interface') ?? bounds[0];
    return erase(bound, boxed || mayBeNull(type));
  }
  if (rigid.kind !== 'class') return 'Object';
  const { qualifiedName, name } = rigid.symbol;
  if (!boxed && isPrimitive(type)) return name.toLowerCase();
  // A value class is passed unwrapped, but its name and nullability are hashed into the method's name.
  if (isValueClass(rigid.symbol) && !boxed) return rigid.nullable ? `${qualifiedName}?` : qualifiedName;
  if (qualifiedName === 'kotlin.Array') {
    const [{ type: element, variance }] = rigid.args;
    return `${element && variance !== 'in' ? erase(element, true) : 'Object'}[]`;
  }
  const shape = functionShapeOf(rigid);
  if (shape) return shape.reflective ? 'KFunction' : `Function${inputsOf(shape).length + Number(shape.suspend)}`;
  return qualifiedName === 'kotlin.Any'
    ? 'Object'
    : qualifiedName.replace(/^(kotlin\.collections\.)Mutable(Map\.)?(Mutable)?/, '$1$2');
}

function method(symbol: CallableSymbol, name: string, parameters: string[], result: string, at: ast.Span): JvmMethod {
  const receiver = symbol.receiverType ? [erase(symbol.receiverType)] : [];
  return { key: `${name}(${[...receiver, ...parameters].join(', ')}): ${result}`, name, symbol, at };
}

/** Between backticks and without packages, for a message. */
export function quoteMethod({ key, symbol }: JvmMethod): string {
  return `\`${key.replace(/[^\s(.]+\./g, '').replace(/^<init>(.*): void$/, (_, list: string) => symbol.name + list)}\``;
}

function jvmName(symbol: CallableSymbol, plain: string, annotations: readonly ast.Annotation[]): string {
  const annotation = annotations.find((each) => annotationName(each) === 'JvmName');
  if (annotation) return spelling(annotationArgument(annotation, 'name', 0)) ?? `${plain}@${annotation.start}`;
  return symbol.owner && symbol.visibility === 'internal' && !symbol.annotation('PublishedApi')
    ? `${plain}$main`
    : plain;
}

function functionName(symbol: FunctionSymbol): string {
  const { declaration } = symbol;
  if (symbol.functionKind === 'constructor') return '<init>';
  return jvmName(symbol, symbol.name, declaration?.kind === 'function' ? declaration.annotations : []);
}

function functionMethods(symbol: FunctionSymbol): JvmMethod[] {
  const { returnType } = symbol;
  const suspends = symbol.has('suspend');
  const isVoid = symbol.functionKind === 'constructor' || isUnit(returnType);
  const result = suspends ? 'Object' : isVoid ? 'void' : erase(returnType);
  const optional = symbol.annotation('JvmOverloads') ? symbol.parameters.filter(({ hasDefault }) => hasDefault) : [];
  return Array.from({ length: optional.length + 1 }, (_, kept) => {
    const parameters = symbol.parameters
      .filter((parameter) => !optional.slice(kept).includes(parameter))
      .map(({ type }) => erase(type));
    if (suspends) parameters.push('Continuation');
    return method(symbol, functionName(symbol), parameters, result, nameSpan(symbol));
  });
}

interface JvmAccessor {
  target: 'get' | 'set';
  name: string;
  written: ast.Accessor | undefined;
}

function accessorsOf(symbol: VariableSymbol): JvmAccessor[] {
  const { declaration: node, name } = symbol;
  if (symbol.variableKind !== 'property' || symbol.has('const') || symbol.annotation('JvmField')) return [];
  const isJavaField = symbol.source.origin === 'java' && !symbol.has('override');
  if (isJavaField || symbol.annotation('PlatformDependent')) return [];
  const property = node?.kind === 'property' ? node : undefined;
  const isFlag = /^is[^a-z]/.test(name);
  const capitalized = /^[a-z]/.test(name) ? name[0].toUpperCase() + name.slice(1) : name;
  const accessors: JvmAccessor[] = [];
  const add = (target: JvmAccessor['target'], plain: string, written: ast.Accessor | undefined): void => {
    const hidden = symbol.visibility === 'private' || (written && findModifier(written, 'private'));
    if (hidden && !written?.body && !property?.delegate) return;
    const aimed = node && 'annotations' in node ? node.annotations.filter((each) => each.target === target) : [];
    accessors.push({
      target,
      name: jvmName(symbol, plain, written ? aimed.concat(written.annotations) : aimed),
      written,
    });
  };
  add('get', isFlag ? name : `get${capitalized}`, property?.getter);
  if (symbol.mutable) add('set', `set${isFlag ? name.slice(2) : capitalized}`, property?.setter);
  return accessors;
}

function accessorMethods(symbol: VariableSymbol): JvmMethod[] {
  return accessorsOf(symbol).map(({ target, name, written }) => {
    const [type, at] = [erase(symbol.type), written ?? nameSpan(symbol)];
    return target === 'get' ? method(symbol, name, [], type, at) : method(symbol, name, [type], 'void', at);
  });
}

export function jvmMethodsOf(symbol: CallableSymbol): JvmMethod[] {
  return symbol.kind === 'function' ? functionMethods(symbol) : accessorMethods(symbol);
}

/** The names of `jvmMethodsOf`, which need no type to be erased. */
export const jvmNamesOf = remembered((symbol: CallableSymbol): readonly string[] =>
  symbol.kind === 'function' ? [functionName(symbol)] : accessorsOf(symbol).map(({ name }) => name),
);
