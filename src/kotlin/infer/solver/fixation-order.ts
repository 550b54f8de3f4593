/** Which variable to fix next: the one about which the most is known. */
import { isClass } from '../../types/builtins';
import { lowerBound, type Type, type TypeVariable } from '../../types/type';
import type { Constraint } from './constraint';
import type { ConstraintSystem } from './constraint-system';
import { hasOnlySelfBounds } from './solution';

/** A lambda or reference that waits for the types of its inputs. */
export interface Waiting {
  readonly inputs: readonly Type[];
  readonly output: Type | undefined;
}

const enum Readiness {
  NothingKnown,
  OnlySelfBounds,
  DependsOnOthers,
  OnlyNothing,
  AwaitsLambdaResult,
  OnlyLiterals,
  OnlyUpperBounds,
  Ready,
}

/** The open variables that these types mention, and all that are linked to them by constraints. */
export function relatedVariables(
  system: ConstraintSystem,
  types: readonly Type[],
  waiting: readonly Waiting[] = [],
): Set<TypeVariable> {
  const related = system.openVariablesIn(types);
  const variablesOf = (type: Type): Set<TypeVariable> => system.openVariablesIn([system.current(type)]);
  for (const variable of related) {
    for (const neighbour of system.neighboursOf(variable)) related.add(neighbour);
    for (const { inputs, output } of waiting) {
      const feedsOutput = output && inputs.some((input) => variablesOf(input).has(variable));
      if (feedsOutput) for (const other of variablesOf(output)) related.add(other);
    }
  }
  return related;
}

/** The readiest of `variables`, or nothing if none has a bound to go on. */
export function nextToFix(
  system: ConstraintSystem,
  variables: Iterable<TypeVariable>,
  waiting: readonly Waiting[],
): TypeVariable | undefined {
  const awaited = waiting.length > 0 ? awaitedVariables(system, waiting) : undefined;
  let best: TypeVariable | undefined;
  let bestReadiness = Readiness.NothingKnown;
  for (const variable of variables) {
    if (!system.isOpen(variable)) continue;
    const readiness = readinessOf(system, variable, awaited);
    if (readiness === Readiness.Ready) return variable;
    if (readiness > bestReadiness) [best, bestReadiness] = [variable, readiness];
  }
  return best;
}

function awaitedVariables(system: ConstraintSystem, waiting: readonly Waiting[]): Set<TypeVariable> {
  return relatedVariables(
    system,
    waiting.map(({ output }) => output).filter((output) => output !== undefined),
  );
}

function isEvidence(system: ConstraintSystem, constraint: Constraint): boolean {
  return system.isProper(constraint) && constraint.position.origin !== 'declaredBound' && !constraint.onlyNullability;
}

function readinessOf(system: ConstraintSystem, variable: TypeVariable, awaited?: ReadonlySet<TypeVariable>): Readiness {
  const constraints = system.constraintsOf(variable);
  const evidence = constraints.filter((constraint) => isEvidence(system, constraint));
  if (evidence.length === 0)
    return hasOnlySelfBounds(system, variable) ? Readiness.OnlySelfBounds : Readiness.NothingKnown;
  if (evidence.some((constraint) => constraint.relation === 'equal' && constraint.type.kind !== 'integerLiteral')) {
    return Readiness.Ready;
  }
  const dependsOnOthers = ({ type, mentions }: Constraint): boolean =>
    lowerBound(type).kind === 'class' && mentions.some((other) => other !== variable && system.isOpen(other));
  if (constraints.some(dependsOnOthers)) return Readiness.DependsOnOthers;
  const informative = evidence.filter(({ relation, type }) => relation !== 'lower' || !isClass(type, 'kotlin.Nothing'));
  if (informative.length === 0) return Readiness.OnlyNothing;
  if (awaited?.has(variable)) return Readiness.AwaitsLambdaResult;
  if (informative.every(({ type }) => type.kind === 'integerLiteral')) return Readiness.OnlyLiterals;
  return informative.some(({ relation }) => relation !== 'upper') ? Readiness.Ready : Readiness.OnlyUpperBounds;
}
