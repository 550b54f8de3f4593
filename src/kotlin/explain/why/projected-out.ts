/** A value that cannot go in, because a projection has hidden the type that it would have to be. */
import type { ResolvedCall } from '../../infer/semantics';
import { builtinType, intType, stringType } from '../../types/builtins';
import { printArgument, printType } from '../../types/print';
import { containsType } from '../../types/structure';
import { mapArguments } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import { invariant, type Capture, type ClassType, type Type } from '../../types/type';
import type { ResolvedFile } from '../../infer/resolved-file';
import { code, describeUnknown, headerOf, quoteSignature, withArticle } from '../wording/phrases';
import type { Context, Draft } from './explanation';

/** The first unknown in a type that comes from a value's projection. */
export function unknownIn(type: Type): Capture | undefined {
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

export function explainProjectedOut(
  actual: Type,
  expected: Type,
  call: ResolvedCall | undefined,
  context: Context,
): Draft | undefined {
  const { names, file } = context;
  const unknown = unknownIn(expected);
  const receiver = call?.dispatchReceiver ?? call?.extensionReceiver;
  const held = receiver && names.asWritten(receiver.type);
  const holder =
    held?.kind === 'class' && held.args.includes(unknown?.projection as never) ? held : projectedReceiver(expected);
  if (!call || !unknown?.parameter || !holder || unknown.projection.variance === 'in') return undefined;

  const name = code(unknown.parameter.name);
  const type = code(printType(holder));
  const action =
    call.symbol.kind === 'variable' ? `assign ${code(call.symbol.name)}` : `pass this to ${code(call.symbol.name)}`;
  const rival = rivalFor(file, unknown, actual);
  const example =
    rival && mapArguments(holder, (argument) => (argument === unknown.projection ? invariant(rival) : argument));
  const risk = example
    ? `It might really be ${names.a(example)}, which has no room for ${names.a(actual)}.`
    : `Whatever you pass, the real type might be one that it does not fit.`;
  return {
    summary: `You cannot ${action} through ${withArticle(type)}, because its ${name} is ${describeUnknown(unknown)}, and no value is sure to be of that type.`,
    steps: [
      {
        text: `${code(printArgument(unknown.projection))} does not mean “anything goes”. The object has one real ${name}, and ${type} does not say which.`,
        variance: unknown.projection.type ? 'out' : undefined,
        at: receiver?.kind === 'expression' ? receiver.expression : undefined,
      },
      {
        text: `${quoteSignature(call.symbol)} needs a value of exactly that real type.`,
        variance: 'in',
        at: headerOf(call.symbol),
      },
      { text: risk, holds: false },
    ],
  };
}

/** One of the file's classes that the unknown could be, and that the value does not fit. */
function rivalFor(file: ResolvedFile, unknown: Capture, actual: Type): Type | undefined {
  const candidates = file.semantics.classes
    .filter(({ typeParameters, classKind }) => typeParameters.length === 0 && classKind === 'class')
    .map(({ type }) => type);
  return [...candidates, stringType(), intType(), builtinType('kotlin.Double')].find(
    (type) => unknown.upperBounds.every((bound) => isSubtype(type, bound)) && !isSubtype(actual, type),
  );
}
