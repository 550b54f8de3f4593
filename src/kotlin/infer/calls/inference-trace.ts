/** The bounds that a call's own receiver, arguments and context put on each type parameter, replayed on demand. */
import { isNullableAny } from '../../types/builtins';
import { sameType } from '../../types/structure';
import { replaceLeaves } from '../../types/substitution';
import { upperBound, type Type, type VariableType } from '../../types/type';
import type { InferredBound, InferredParameter } from '../semantics';
import { Simplifier } from '../solver/simplifier';
import type { Candidate } from './candidate';
import type { Part, Solve } from './inference';

interface Requirement extends Pick<InferredBound, 'origin' | 'at'> {
  sub: Type;
  sup: Type;
}

export const NO_INFERENCE = (): InferredParameter[] => [];

/** A call without type parameters holds on to nothing, which spares the garbage collector most candidates. */
export function inferenceTrace(candidate: Candidate, solve: Solve): () => InferredParameter[] {
  return candidate.typeParameters.length === 0 ? NO_INFERENCE : () => replay(candidate, solve);
}

function replay(candidate: Candidate, solve: Solve): InferredParameter[] {
  const requirements = candidate.parts.flatMap(requirementsOf);
  if (candidate.expected)
    requirements.push({ sub: candidate.type, sup: candidate.expected, origin: 'expectedType', at: undefined });
  return candidate.typeParameters.map((parameter, i) => {
    const self = candidate.variables[i];
    const declared = parameter.bounds
      .filter((bound) => !isNullableAny(upperBound(bound)))
      .map((bound): InferredBound => ({
        relation: 'upper',
        type: solve(candidate.seen(bound)),
        origin: 'declaredBound',
        at: undefined,
      }));
    const written = candidate.site.typeArguments?.[i];
    const explicit: InferredBound[] = written
      ? [{ relation: 'equal', type: written, origin: 'explicit', at: candidate.site.typeArgumentRefs?.[i] }]
      : [];
    const bounds = [
      ...explicit,
      ...requirements.flatMap((requirement) => boundsOn(self, requirement, solve)),
      ...declared,
    ];
    return { parameter, bounds, solution: solve(self) };
  });
}

function requirementsOf(part: Part): Requirement[] {
  const { postponed, operand, expected } = part;
  const origin = part.position.origin as InferredBound['origin'];
  if (!postponed?.shape)
    return [{ sub: part.actual, sup: postponed?.target ?? expected, origin, at: operand.expression }];
  const sup = postponed.shape.returnType;
  return postponed.results.map((result) => ({
    sub: result.actual,
    sup,
    origin: 'lambdaResult',
    at: result.operand.expression,
  }));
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
