/** A type variable that would have to be two unrelated classes at once. */
import { isSubclass } from '../../types/hierarchy';
import { quoteType } from '../../types/print';
import { lowerBound, type ClassType } from '../../types/type';
import type { Body } from '../body';
import { Applicability, type Candidate } from './candidate';

export function checkUpperBounds(_body: Body, candidate: Candidate): void {
  const { system } = candidate;
  if (!system || !candidate.successful) return;
  candidate.forEach(({ variables }) => {
    for (const { variable } of variables) {
      const constraints = system.constraintsOf(variable);
      if (constraints.length < 2 || constraints.some((bound) => bound.relation !== 'upper' && system.isProper(bound)))
        continue;
      const uppers = constraints.filter(({ relation }) => relation === 'upper').map(({ type }) => lowerBound(type));
      const classes = uppers.filter((type) => type.kind === 'class');
      if (classes.some((type) => !type.nullable)) judge(candidate, variable.name, classes);
    }
  });
}

function judge(candidate: Candidate, name: string, bounds: readonly ClassType[]): void {
  const isRelated = (a: ClassType, b: ClassType): boolean =>
    isSubclass(a.symbol, b.symbol) || isSubclass(b.symbol, a.symbol);
  for (const first of bounds.filter(
    ({ symbol }) => symbol.classKind !== 'interface' && symbol.qualifiedName !== 'kotlin.Nothing',
  )) {
    const others = bounds.filter(
      (other) => !isRelated(first, other) && other.symbol.qualifiedName !== 'kotlin.Nothing',
    );
    const rival = others.find(({ symbol }) => symbol.classKind !== 'interface');
    if (rival) {
      const message = `\`${name}\` would have to be both ${quoteType(first)} and ${quoteType(rival)}, and no class extends two classes.`;
      return candidate.failWith(
        Applicability.Inapplicable,
        'INFERRED_TYPE_VARIABLE_INTO_EMPTY_INTERSECTION',
        candidate.at,
        message,
      );
    }
    if (others.length > 0 && first.symbol.modality === 'final') candidate.fail(Applicability.LowPriority);
  }
}
