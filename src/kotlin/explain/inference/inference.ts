/** How the type arguments of a call were found, or why none fit. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { InferredBound, InferredParameter, ResolvedCall } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { isNullableAny } from '../../types/builtins';
import { containsError, containsVariable, sameType } from '../../types/structure';
import { equalTypes, isSubtype } from '../../types/subtyping';
import { upperBound, type Type } from '../../types/type';
import { callsAt } from '../cursor';
import { code, excerpt, headerOf, listOf, printMember } from '../wording/phrases';
import { nearest, placeOf, type Place } from '../wording/places';
import { TypeNames } from '../wording/type-names';

export interface Constraint {
  relation: InferredBound['relation'];
  /** "`T` must be `Dog` or a supertype of it" */
  demand: string;
  /** "the argument `rex`" */
  source: string;
  at?: Place;
  /** No type can meet both this and the other one that is marked. */
  collides: boolean;
}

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
  const all = (): ReturnType<typeof callsAt> => [...file.semantics.calls].map(([node, call]) => ({ node, call }));
  const around = callsAt(file, offset).filter(isGeneric);
  const found = nearest(file, offset, all().filter(isGeneric), ({ call }) => call.at);
  const isOnName = found && found.call.at.start <= offset && offset <= found.call.at.end;
  const chosen = isOnName ? found : (around[0] ?? found);
  return chosen ? describeInference(file, chosen.call, chosen.node, new TypeNames()) : null;
}

export function describeParameters(file: ResolvedFile, call: ResolvedCall, names: TypeNames): ParameterInference[] {
  return call.inference().map((inferred) => describeParameter(file, inferred, names));
}

function describeInference(file: ResolvedFile, call: ResolvedCall, node: ast.Span, names: TypeNames): Inference {
  const parameters = describeParameters(file, call, names);
  const isSolved = call.applicable && parameters.every(({ solution }) => solution) && !containsError(call.type);
  return {
    call: excerpt(file.text, { start: call.at.start, end: Math.max(node.end, call.at.end) }).slice(1, -1),
    signature: printMember(call.symbol),
    at: placeOf(file, call.at),
    parameters,
    result: isSolved ? names.print(names.asWritten(call.type)) : undefined,
  };
}

function describeParameter(file: ResolvedFile, inferred: InferredParameter, names: TypeNames): ParameterInference {
  const { parameter, solution } = inferred;
  const name = code(parameter.name);
  const bounds = tellingBounds(inferred.bounds);
  const collision = findCollision(bounds);
  const constraints = bounds.map((bound): Constraint => {
    const at = bound.origin === 'declaredBound' ? headerOf(parameter) : bound.at;
    return {
      relation: bound.relation,
      demand: `${name} must be ${demandOf(bound, names)}`,
      source: sourceOf(bound, file),
      at: at && placeOf(file, at),
      collides: !!collision?.includes(bound),
    };
  });
  const isSolved = !collision && !containsError(solution);
  const conclusion = collision
    ? `No type is both ${demandOf(collision[0], names)} and ${demandOf(collision[1], names)}.`
    : isSolved
      ? reasonFor(solution, bounds, names)
      : `Nothing in this call says what ${name} is.`;
  return {
    name: parameter.name,
    constraints,
    solution: isSolved ? names.print(solution) : undefined,
    conclusion: [conclusion, ...names.legend([conclusion, ...constraints.map(({ demand }) => demand)].join(' '))].join(
      ' ',
    ),
  };
}

/** Without the bounds that every type meets, and those that repeat another. */
function tellingBounds(bounds: readonly InferredBound[]): InferredBound[] {
  const isEmpty = ({ relation, type }: InferredBound): boolean =>
    containsError(type) || (relation === 'upper' && isNullableAny(upperBound(type)));
  const isSame = (a: InferredBound, b: InferredBound): boolean =>
    sameType(a.type, b.type) && a.at?.start === b.at?.start;
  const merged: InferredBound[] = [];
  for (const bound of bounds.filter((candidate) => !isEmpty(candidate))) {
    const index = merged.findIndex((other) => isSame(other, bound));
    if (index < 0) merged.push(bound);
    else if (merged[index].relation !== bound.relation) merged[index] = { ...merged[index], relation: 'equal' };
  }
  return merged;
}

function findCollision(bounds: readonly InferredBound[]): [InferredBound, InferredBound] | undefined {
  const proper = bounds.filter(({ type }) => !containsVariable(type));
  for (const below of proper.filter(({ relation }) => relation !== 'upper')) {
    const above = proper.find(({ relation, type }) => relation !== 'lower' && !isSubtype(below.type, type));
    if (above) return [below, above];
  }
  return undefined;
}

function demandOf({ relation, type }: InferredBound, names: TypeNames): string {
  const name = names.of(type);
  return relation === 'equal'
    ? `exactly ${name}`
    : `${name} or a ${relation === 'lower' ? 'supertype' : 'subtype'} of it`;
}

function sourceOf({ origin, at }: InferredBound, { text }: ResolvedFile): string {
  const written = at && at.end > at.start ? ` ${excerpt(text, at)}` : '';
  const sources: Record<InferredBound['origin'], string> = {
    argument: `the argument${written}`,
    receiver: `the receiver${written}`,
    declaredBound: 'its declared bound',
    expectedType: 'the type that the result has to fit',
    explicit: 'the type argument that you wrote',
    lambdaResult: `the lambda’s result${written}`,
    other: 'the other constraints of this call',
  };
  return sources[origin];
}

function reasonFor(solution: Type, bounds: readonly InferredBound[], names: TypeNames): string {
  if (bounds.some(({ origin }) => origin === 'explicit')) return 'It is written out, so there was nothing to infer.';
  if (bounds.some(({ relation }) => relation === 'equal')) return 'Only that one type fits.';
  const lower = [...new Set(bounds.filter(({ relation }) => relation === 'lower').map(({ type }) => names.of(type)))];
  if (lower.length > 1) return `It is the narrowest type that covers ${listOf(lower)}.`;
  if (lower.length === 1) return 'The compiler takes the narrowest type that fits.';
  const isUpper = bounds.some(({ type }) => !containsVariable(type) && equalTypes(type, solution));
  return isUpper
    ? 'No value narrows it down, so the compiler takes the widest type that fits.'
    : 'It fits all that is known.';
}
