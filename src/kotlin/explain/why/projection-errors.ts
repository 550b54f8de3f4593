/** What a projection costs: a value that cannot go in, or one that comes out vaguer than it was declared. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { ResolvedCall } from '../../infer/semantics';
import { resultTypeOf } from '../../symbols/members';
import type { Finding } from '../../symbols/reporter';
import { membersOf } from '../../symbols/type-members';
import { unwrap, type Expression } from '../../syntax/ast';
import { builtinType, intType, stringType } from '../../types/builtins';
import { printArgument } from '../../types/print';
import { containsType } from '../../types/structure';
import { mapArguments } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import { invariant, lowerBound, type Capture, type ClassType, type Type } from '../../types/type';
import { headerOf } from '../as-declared';
import { callsAt } from '../cursor';
import { code, describeUnknown, quoteSignature } from '../wording/phrases';
import type { Context, Draft, Reason } from './explanation';

function unknownIn(type: Type): Capture | undefined {
  let found: Capture | undefined;
  containsType(type, (part) => part.kind === 'captured' && !!(found = part.capture));
  return found;
}

/** The projected type that an expected type's unknown comes from, with its other arguments left general. */
export function projectedReceiver(expected: Type | undefined): ClassType | undefined {
  const unknown = expected && unknownIn(expected);
  const owner = unknown?.parameter?.container;
  if (!unknown || owner?.kind !== 'class') return undefined;
  return mapArguments(owner.type, (argument, i) =>
    owner.typeParameters[i] === unknown.parameter ? unknown.projection : argument,
  );
}

/** A property's type with its unknown still in it. A mismatch records only `Nothing`, the nearest type below. */
export function propertyType({ symbol, dispatchReceiver, type }: ResolvedCall): Type {
  const member =
    dispatchReceiver && membersOf(dispatchReceiver.type, symbol.name).find((other) => other.symbol === symbol);
  return member ? resultTypeOf(member) : type;
}

export function explainProjectedOut(
  call: ResolvedCall,
  expected: Type,
  actual: Type | undefined,
  context: Context,
): Draft | undefined {
  const { names, file } = context;
  const target = lowerBound(expected);
  const receiver = call.dispatchReceiver ?? call.extensionReceiver;
  if (target.kind !== 'captured' || !receiver) return undefined;
  const { capture: unknown } = target;
  const { projection, parameter } = unknown;
  const held = lowerBound(names.asWritten(receiver.type));
  const holder = held.kind === 'class' && held.args.includes(projection) ? held : projectedReceiver(target);
  if (!parameter || !holder || projection.variance === 'in') return undefined;

  const [name, member] = [code(parameter.name), code(call.symbol.name)];
  const rival = actual && rivalFor(file, unknown, actual);
  const reality = rival
    ? names.a(mapArguments(holder, (argument) => (argument === projection ? invariant(rival) : argument)))
    : `made for some other ${projection.type ? `subtype of ${names.of(projection.type)}` : 'type'}`;
  const action = call.symbol.kind === 'variable' ? `assign this to ${member}` : `pass this to ${member}`;
  return {
    summary: `You cannot ${action} through ${names.a(holder)}, because its ${name} is ${describeUnknown(unknown)}, and no value is sure to be of that type.`,
    steps: [
      {
        text: `${code(printArgument(projection))} does not mean “anything goes”. The object has one real ${name}, and ${names.of(holder)} does not say which.`,
        variance: projection.type ? 'out' : undefined,
        at: receiver.kind === 'expression' ? receiver.expression : undefined,
      },
      {
        text: `${quoteSignature(call.symbol)} needs a value of that real type.`,
        variance: 'in',
        at: headerOf(call.symbol),
      },
      {
        text: `The object might really be ${reality}, with no room for ${actual ? names.a(actual) : 'this value'}.`,
        holds: false,
      },
    ],
  };
}

export function explainProjectedSetter({ end }: Finding, context: Context): Draft | undefined {
  const [{ call } = { call: undefined }] = callsAt(context.file, end - 1);
  return call && explainProjectedOut(call, propertyType(call), undefined, context);
}

/** A class, one of the file's own if possible, that the unknown could be and that the value does not fit. */
function rivalFor(file: ResolvedFile, unknown: Capture, actual: Type): Type | undefined {
  const own = file.semantics.classes
    .filter(({ typeParameters, classKind }) => typeParameters.length === 0 && classKind === 'class')
    .map(({ type }) => type);
  return [...own, stringType(), intType(), builtinType('kotlin.Double')].find(
    (type) => unknown.upperBounds.every((bound) => isSubtype(type, bound)) && !isSubtype(actual, type),
  );
}

/** Why a value is vaguer than its declaration suggests, if it is read through `in` or `*`, at once or by way of a `val`. */
export function projectedRead(expression: Expression, { file, names }: Context): Reason | undefined {
  const { calls } = file.semantics;
  const declaration = calls.get(unwrap(expression))?.symbol.declaration;
  const initializer =
    expression.kind === 'name' && declaration?.kind === 'property' && !declaration.type && declaration.initializer;
  const call = calls.get(unwrap(initializer || expression));
  const receiver = call?.dispatchReceiver ?? call?.extensionReceiver;
  if (!call || !receiver) return undefined;
  const declared = call.symbol.kind === 'function' ? call.symbol.returnType : call.symbol.type;
  const written = lowerBound(names.asWritten(receiver.type));
  if (declared.kind !== 'parameter' || written.kind !== 'class') return undefined;
  const result = lowerBound(call.type);
  const own = written.args[written.symbol.typeParameters.indexOf(declared.symbol)];
  const hidden = result.kind === 'captured' ? result.capture.projection : own;
  if (hidden?.variance !== 'in' && hidden?.variance !== 'star') return undefined;
  const content = hidden.type ? `any supertype of ${names.of(hidden.type)}` : 'a type that it does not reveal';
  return {
    text: `It is read from ${names.a(written)}, which may have been made for ${content}.`,
    variance: hidden.type ? 'in' : undefined,
    at: receiver.kind === 'expression' ? receiver.expression : undefined,
  };
}
