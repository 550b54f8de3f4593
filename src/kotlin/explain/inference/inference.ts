/** How the type arguments of a call were found, or why none fit. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { InferredBound, ResolvedCall } from '../../infer/semantics';
import { containsError } from '../../types/structure';
import { equalTypes } from '../../types/subtyping';
import type { Type } from '../../types/type';
import { callsAt } from '../cursor';
import { code, listOf, printMember, shorten } from '../wording/phrases';
import { covers, nearest, placeOf, type Place } from '../wording/places';
import { TypeNames } from '../wording/type-names';
import { constraintsOf, type Constraint, type Constraints } from './constraints';

export interface ParameterInference {
  name: string;
  constraints: Constraint[];
  /** Absent if none was found. */
  solution?: string;
  conclusion: string;
}

export interface Inference {
  /** The call as it is written, and the function that it calls. */
  call: string;
  signature: string;
  at: Place;
  parameters: ParameterInference[];
  /** The type of the call, if every parameter was solved. */
  result?: string;
}

export function inferenceAtOffset(file: ResolvedFile, offset: number): Inference | null {
  const isGeneric = ({ call }: { call: ResolvedCall }): boolean => call.symbol.typeParameters.length > 0;
  const all = [...file.semantics.calls].map(([node, call]) => ({ node, call })).filter(isGeneric);
  const onLine = nearest(file, offset, all, ({ call }) => call.at);
  const chosen = onLine && covers(onLine.call.at, offset) ? onLine : (callsAt(file, offset).find(isGeneric) ?? onLine);
  if (!chosen) return null;

  const { call, node } = chosen;
  const names = new TypeNames();
  const parameters = constraintsOf(file, names, call).map((demands) => describeParameter(demands, names));
  const isSolved = call.applicable && parameters.every(({ solution }) => solution) && !containsError(call.type);
  return {
    call: shorten(file.text.slice(node.kind === 'call' ? call.at.start : node.start, node.end)),
    signature: printMember(call.symbol),
    at: placeOf(file, call.at),
    parameters,
    result: isSolved ? names.print(names.asWritten(call.type)) : undefined,
  };
}

function describeParameter(demands: Constraints, names: TypeNames): ParameterInference {
  const { name } = demands.parameter;
  const { bounds, collision } = demands;
  const constraints = bounds.map((bound) => demands.describe(bound));
  const solution = collision || containsError(demands.solution) ? undefined : names.print(demands.solution);
  const conclusion = collision
    ? `${code(name)} has to be one type, and ${demands.contradiction(collision)}.`
    : solution
      ? reasonFor(demands.solution, bounds, names)
      : `Nothing in this call settles what ${code(name)} is.`;
  const legend = names.legend([code(solution ?? name), ...constraints.map(({ demand }) => demand)].join(' '));
  return { name, constraints, solution, conclusion: [conclusion, ...legend].join(' ') };
}

function reasonFor(solution: Type, bounds: readonly InferredBound[], names: TypeNames): string {
  if (bounds.some(({ origin }) => origin === 'explicit')) return 'It is written out, so there was nothing to infer.';
  if (bounds.some(({ relation }) => relation === 'equal')) return 'Only that one type fits.';
  const lower = [...new Set(bounds.filter(({ relation }) => relation === 'lower').map(({ type }) => names.of(type)))];
  if (lower.length > 1) return `It is the narrowest type that covers ${listOf(lower)}.`;
  if (lower.length === 1) return 'The compiler takes the narrowest type that fits.';
  return bounds.some(({ type }) => equalTypes(type, solution))
    ? 'No value narrows it down, so the compiler takes the widest type that fits.'
    : 'It follows from the other type parameters, or from the code around or inside the call.';
}
