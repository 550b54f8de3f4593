/** A type variable that would have to be two unrelated classes at once. kotlinc only warns, and prefers other candidates. */
import { isSubclass } from '../../types/hierarchy';
import { lowerBound, type ClassType } from '../../types/type';
import { Applicability, type Candidate } from './candidate';

export function checkUpperBounds(candidate: Candidate): void {
  const { system } = candidate;
  if (!system || !candidate.successful) return;
  candidate.forEach(({ variables }) => {
    for (const { variable } of variables) {
      const constraints = system.constraintsOf(variable);
      if (constraints.length < 2 || constraints.some((bound) => bound.relation !== 'upper' && system.isProper(bound)))
        continue;
      const uppers = constraints.filter(({ relation }) => relation === 'upper').map(({ type }) => lowerBound(type));
      const classes = uppers.filter((type) => type.kind === 'class');
      if (classes.some((type) => !type.nullable) && excludeEachOther(classes))
        candidate.fail(Applicability.LowPriority);
    }
  });
}

function excludeEachOther(bounds: readonly ClassType[]): boolean {
  const classes = bounds.map(({ symbol }) => symbol).filter(({ qualifiedName }) => qualifiedName !== 'kotlin.Nothing');
  return classes.some(
    (first) =>
      first.classKind !== 'interface' &&
      classes.some(
        (other) =>
          (other.classKind !== 'interface' || first.modality === 'final') &&
          !isSubclass(first, other) &&
          !isSubclass(other, first),
      ),
  );
}
