import { functionShapeOf } from './function-types';
import { isMarkedNullable } from './nullability';
import type { CallableSymbol, ClassSymbol, TypeParameterSymbol } from './symbol';
import type { CapturedType, ClassType, Type, TypeArgument } from './type';

export interface PrintOptions {
  /** Replaces kotlinc's spelling, `CapturedType(out Fruit)`. */
  captured?: (type: CapturedType) => string;
}

/** A type as Kotlin source, or as kotlinc shows it where source cannot say it. */
export function printType(type: Type, options: PrintOptions = {}): string {
  switch (type.kind) {
    case 'class':
      return printClassType(type, options);
    case 'parameter':
      return marked(type.symbol.name, type);
    case 'variable':
      return marked(type.variable.name, type);
    case 'captured':
      return marked(
        options.captured?.(type) ?? `CapturedType(${printArgument(type.capture.projection, options)})`,
        type,
      );
    case 'intersection':
      return type.parts.map((part) => printOperand(part, options)).join(' & ');
    case 'integerLiteral':
      return type.candidates[0].symbol.name + (type.nullable ? '?' : '');
    case 'flexible':
      return isMarkedNullable(type.lower) || !isMarkedNullable(type.upper)
        ? printType(type.lower, options)
        : `${printOperand(type.lower, options)}!`;
    case 'error':
      return '???';
  }
}

export function printArgument(argument: TypeArgument, options: PrintOptions = {}): string {
  if (!argument.type) return '*';
  const type = printType(argument.type, options);
  return argument.variance === 'invariant' ? type : `${argument.variance} ${type}`;
}

/** A type between backticks, for a message. */
export function quoteType(type: Type): string {
  return `\`${printType(type)}\``;
}

/** The name with the classes that it is nested in: `Map.Entry`. */
export function printClassName(symbol: ClassSymbol): string {
  if (symbol.classKind === 'anonymous')
    return `object : ${symbol.supertypes.map((type) => printType(type)).join(', ')}`;
  const { owner, name } = symbol;
  return owner && owner.classKind !== 'anonymous' ? `${printClassName(owner)}.${name}` : name;
}

/** `out T : Animal` */
export function printTypeParameter(parameter: TypeParameterSymbol): string {
  const prefix =
    (parameter.reified ? 'reified ' : '') + (parameter.variance === 'invariant' ? '' : `${parameter.variance} `);
  const bounds = parameter.bounds
    .map((bound) => printType(bound))
    .filter((bound) => bound !== 'Any?' && bound !== 'Any!');
  return prefix + parameter.name + (bounds.length > 0 ? ` : ${bounds.join(' & ')}` : '');
}

/** `fun <T> Box<T>.put(item: T): Unit`. `seen` maps each type first, as a receiver's arguments do. */
export function printSignature(symbol: CallableSymbol, seen: (type: Type) => Type = (type) => type): string {
  const show = (type: Type): string => printType(seen(type));
  const generics =
    symbol.typeParameters.length > 0 ? `<${symbol.typeParameters.map(printTypeParameter).join(', ')}> ` : '';
  const receiver = symbol.receiverType ? `${printOperand(seen(symbol.receiverType), {})}.` : '';
  if (symbol.kind === 'variable') {
    return `${symbol.mutable ? 'var' : 'val'} ${generics}${receiver}${symbol.name}: ${show(symbol.type)}`;
  }
  const parameters = symbol.parameters
    .map((p) => `${p.varargElement ? 'vararg ' : ''}${p.name}: ${show(p.varargElement ?? p.type)}`)
    .join(', ');
  if (symbol.functionKind === 'constructor') return `${symbol.name}(${parameters})`;
  return `fun ${generics}${receiver}${symbol.name}(${parameters}): ${show(symbol.returnType)}`;
}

function marked(text: string, type: { nullable: boolean; notNull: boolean }): string {
  return type.nullable ? `${text}?` : type.notNull ? `${text} & Any` : text;
}

function printsAsArrow(type: Type): boolean {
  const shape = functionShapeOf(type);
  return !!shape && !shape.reflective && type.kind === 'class' && type.args.every((a) => a.variance === 'invariant');
}

function printOperand(type: Type, options: PrintOptions): string {
  const text = printType(type, options);
  const isLoose = (printsAsArrow(type) && !isMarkedNullable(type)) || ('notNull' in type && type.notNull);
  return isLoose ? `(${text})` : text;
}

function printClassType(type: ClassType, options: PrintOptions): string {
  const shape = printsAsArrow(type) && functionShapeOf(type);
  if (!shape) return printWithOuter(type.symbol, type.args, options) + (type.nullable ? '?' : '');
  const receiver = shape.receiver ? `${printOperand(shape.receiver, options)}.` : '';
  const parameters = shape.parameters.map((parameter) => printType(parameter, options)).join(', ');
  const contexts = shape.contexts ? `context(${shape.contexts.map((c) => printType(c, options)).join(', ')}) ` : '';
  const text = `${shape.suspend ? 'suspend ' : ''}${contexts}${receiver}(${parameters}) -> ${printType(shape.returnType, options)}`;
  return type.nullable ? `(${text})?` : text;
}

function printWithOuter(symbol: ClassSymbol, args: readonly TypeArgument[], options: PrintOptions): string {
  const count = symbol.ownTypeParameters.length;
  const own = args.slice(0, count).map((argument) => printArgument(argument, options));
  const { owner } = symbol;
  const name =
    owner && owner.classKind !== 'anonymous' && symbol.has('inner')
      ? `${printWithOuter(owner, args.slice(count), options)}.${symbol.name}`
      : printClassName(symbol);
  return own.length > 0 ? `${name}<${own.join(', ')}>` : name;
}
