/** The bounds that a call's own receiver, arguments and context put on each type parameter, replayed on demand. */
import { isNullableAny } from '../../types/builtins';
import { sameType } from '../../types/structure';
import { replaceLeaves, substitute } from '../../types/substitution';
import { upperBound, type Type, type VariableType } from '../../types/type';
import type { InferredBound, InferredParameter } from '../semantics';
import { Simplifier } from '../solver/simplifier';
import type { Candidate } from './candidate';
import type { Part, Solve } from './inference';
import type { CallSite } from './site';

interface Requirement extends Pick<InferredBound, 'origin' | 'at'> {
  sub: Type;
  sup: Type;
}

export const NO_INFERENCE = (): InferredParameter[] => [];

/** What a replay needs. The candidate itself would keep its operands, flows and lambdas from the garbage collector. */
interface Trace
  extends
    Pick<Candidate, 'typeParameters' | 'variables' | 'substitution'>,
    Pick<CallSite, 'typeArguments' | 'typeArgumentRefs'> {
  requirements: readonly Requirement[];
  solve: Solve;
}

export function inferenceTrace(candidate: Candidate, solve: Solve): () => InferredParameter[] {
  const { typeParameters, variables, substitution, site, expected } = candidate;
  if (typeParameters.length === 0) return NO_INFERENCE;
  const requirements: Requirement[] = [];
  for (const part of candidate.parts) addRequirements(part, requirements);
  if (expected) requirements.push({ sub: candidate.type, sup: expected, origin: 'expectedType', at: undefined });
  const { typeArguments, typeArgumentRefs } = site;
  const trace = {
    typeParameters,
    variables,
    substitution,
    typeArguments,
    typeArgumentRefs,
    requirements: requirements.slice(),
    solve,
  };
  return replay.bind(undefined, trace);
}

function replay(trace: Trace): InferredParameter[] {
  const { requirements, solve } = trace;
  return trace.typeParameters.map((parameter, i) => {
    const self = trace.variables[i];
    const declared = parameter.bounds
      .filter((bound) => !isNullableAny(upperBound(bound)))
      .map((bound): InferredBound => ({
        relation: 'upper',
        type: solve(substitute(bound, trace.substitution)),
        origin: 'declaredBound',
        at: undefined,
      }));
    const written = trace.typeArguments?.[i];
    const explicit: InferredBound[] = written
      ? [{ relation: 'equal', type: written, origin: 'explicit', at: trace.typeArgumentRefs?.[i] }]
      : [];
    const bounds = [
      ...explicit,
      ...requirements.flatMap((requirement) => boundsOn(self, requirement, solve)),
      ...declared,
    ];
    return { parameter, bounds, solution: solve(self) };
  });
}

function addRequirements({ postponed, operand, expected, actual, position }: Part, into: Requirement[]): void {
  const origin = position.origin as InferredBound['origin'];
  if (!postponed?.shape) into.push({ sub: actual, sup: postponed?.target ?? expected, origin, at: operand.expression });
  else {
    const sup = postponed.shape.returnType;
    for (const result of postponed.results)
      into.push({ sub: result.actual, sup, origin: 'lambdaResult', at: result.operand.expression });
  }
}

function boundsOn(self: VariableType, { sub, sup, origin, at }: Requirement, solve: Solve): InferredBound[] {
  const solveOthers = (type: Type): Type =>
    replaceLeaves(type, (leaf) =>
      leaf.kind === 'variable' && leaf.variable !== self.variable
        ? solve({ ...leaf, nullable: false, notNull: false })
        : undefined,
    );
  const bounds: InferredBound[] = [];
  for (const { relation, type } of new Simplifier().simplify(solveOthers(sub), solveOthers(sup)).bounds) {
    const twin = bounds.find((bound) => sameType(bound.type, solve(type)));
    if (!twin) bounds.push({ relation, type: solve(type), origin, at });
    else if (twin.relation !== relation) twin.relation = 'equal';
  }
  return bounds;
}
