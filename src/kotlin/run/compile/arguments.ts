/** Turns a call's arguments into one operand for each parameter. */
import type { ResolvedArgument, ResolvedCall } from '../../infer/semantics';
import { unwrap } from '../../syntax/ast';
import { isFunctionClass } from '../../types/function-types';
import { containsType } from '../../types/structure';
import { isConstructor, type CallableSymbol, type FunctionSymbol } from '../../types/symbol';
import { lowerBound, type Type } from '../../types/type';
import { erase } from '../runtime/erasure';
import { unsupported } from '../runtime/halt';
import { wentIn, type Lead } from '../runtime/provenance';
import { opaque } from '../runtime/values';
import type { Builder } from './builder';
import { compileExpression } from './expressions';
import { anyErasure, coerce, coerceArgument, constant, implementing, inOrder, saved, type Operand } from './operand';
import { readReceiver, type Supplied } from './receivers';
import { reifiedArguments } from './type-operators';
import { packVarargs } from './varargs';
import { readLocal } from './variables';

/** Passed for a parameter that takes its default value. */
export const OMITTED = opaque({});

export interface Arguments {
  receivers: Operand[];
  values: Operand[];
  /** Some value is `OMITTED`. */
  incomplete: boolean;
}

function contextArguments(b: Builder, call: ResolvedCall): Operand[] {
  return call.contextArguments.map((given) => ('kind' in given ? readLocal(b, given) : readReceiver(b, given.owner)));
}

/** What a callable takes after its written arguments: reified types, then contexts. */
export function hiddenArguments(b: Builder, call: ResolvedCall): Operand[] {
  return [...reifiedArguments(b, call), ...(call.symbol.contextParameters ? contextArguments(b, call) : [])];
}

export function compileArguments(
  b: Builder,
  call: ResolvedCall,
  receivers: (() => Operand)[],
  supplied: Supplied,
): Arguments {
  const { parameters } = call.symbol as FunctionSymbol;
  const unwritten = [...(supplied.args ?? [])];
  const parts = call.args.map((argument) => () => compileArgument(b, call, argument, unwritten));
  const positions = call.args.map(({ parameter }) => parameters.indexOf(parameter));
  const reordered = positions.some((position, index) => position < positions[index - 1]);
  const all = [...receivers, ...parts];
  const operands = reordered ? all.map((part) => saved(b, part())) : inOrder(b, all);
  const given = operands.slice(receivers.length);
  let incomplete = false;
  // `a.f()` with `f: context(C) A.() -> R` passes its contexts and its receiver as the first parameters of `invoke`.
  const contexts = call.symbol.contextParameters ? [] : contextArguments(b, call);
  const skipped = contexts.length + (call.extensionReceiver && !call.symbol.receiverType ? 1 : 0);
  const values = parameters.slice(skipped).map((parameter, index) => {
    const own = call.args.flatMap((argument, at) =>
      positions[at] === index + skipped ? [{ argument, operand: given[at] }] : [],
    );
    if (parameter.varargElement && (own.length > 0 || !parameter.hasDefault))
      return packVarargs(b, call, parameter, own);
    incomplete ||= own.length === 0;
    return own[0]?.operand ?? constant(OMITTED, anyErasure());
  });
  return { receivers: operands.slice(0, receivers.length).toSpliced(1, 0, ...contexts), values, incomplete };
}

function compileArgument(
  b: Builder,
  call: ResolvedCall,
  argument: ResolvedArgument,
  unwritten: (() => Operand)[],
): Operand {
  const { expression, parameter, samConversion, spread, expected } = argument;
  if (expression && call.symbol.has('inline') && !parameter.has('noinline') && !parameter.has('crossinline')) {
    b.inlinedLambdas.add(unwrap(expression));
  }
  const operand = expression ? compileExpression(b, expression) : (unwritten.shift() ?? unsupported('this call'))();
  if (samConversion) return implementing(operand, samConversion);
  if (spread) return operand;
  const declared = parameter.varargElement ?? parameter.type;
  // A function that Java cannot call does not check its parameters for null.
  const isHidden = b.user && (call.symbol.visibility === 'private' || call.symbol.visibility === 'local');
  const passed = isHidden
    ? coerce(operand, erase(declared))
    : coerceArgument(operand, erase(declared), call.symbol, parameter.name);
  return tracked(b, call.symbol, declared, expected, passed);
}

const QUERIES =
  /^(contains|get|indexOf|lastIndexOf|remove|equals|compare|binarySearch|let$|also$|run$|apply$|with$|take)/;

/** Notes the place where the user's code gives a value of a known type to an erased parameter or property. */
export function tracked(
  b: Builder,
  symbol: CallableSymbol,
  declared: Type,
  actual: Type | undefined,
  operand: Operand,
): Operand {
  const parameter = lowerBound(declared);
  if (!b.user || parameter.kind !== 'parameter' || !actual || lowerBound(actual).kind === 'parameter') return operand;
  if (symbol.source.origin !== 'user' && QUERIES.test(symbol.name)) return operand;
  const others = [
    symbol.receiverType,
    ...(symbol.kind === 'function' ? symbol.parameters.map(({ type }) => type) : []),
  ];
  const hasContainer =
    parameter.symbol.container.kind === 'class' ||
    others.some(
      (type) =>
        type &&
        isContainer(type) &&
        containsType(type, (part) => part.kind === 'parameter' && part.symbol === parameter.symbol),
    );
  const isVararg =
    symbol.kind === 'function' && symbol.parameters.some(({ varargElement }) => varargElement === declared);
  const lead: Lead = hasContainer && !isConstructor(symbol) && !isVararg ? 'stored' : 'wrapped';
  const { code, at = 0 } = operand;
  return {
    type: operand.type,
    at,
    code: (frame) => {
      const value = code(frame);
      wentIn(value, at, lead);
      return value;
    },
  };
}

function isContainer(type: Type): boolean {
  return type.kind === 'class' && !isFunctionClass(type.symbol);
}
