/** Whether a call could ever prefer one of two declarations with the same name. */
import { ConstraintSystem } from '../../infer/solver/constraint-system';
import { newVariable } from '../../infer/solver/constraint';
import { inputTypes } from '../../symbols/members';
import { containsError, sameHead } from '../../types/structure';
import { substitute, substitutionOf } from '../../types/substitution';
import { equalTypes } from '../../types/subtyping';
import type { CallableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { annotationArgument, spelling } from '../annotations';

function shape(symbol: CallableSymbol): string {
  const parameters = symbol.kind === 'function' ? symbol.parameters.map(({ varargElement }) => !!varargElement) : [];
  const deprecation = symbol.annotation('Deprecated');
  const hidden = !!deprecation && spelling(annotationArgument(deprecation, 'level', 2)) === 'HIDDEN';
  return [symbol.kind, symbol.typeParameters.length, !!symbol.receiverType, hidden, ...parameters].join();
}

/** Whether `general` accepts every argument list that `specific` does. */
function forwardsTo(specific: readonly Type[], general: CallableSymbol): boolean {
  const system = new ConstraintSystem();
  const variables = general.typeParameters.map((parameter) => newVariable(parameter.name, parameter));
  for (const { variable } of variables) system.declare(variable);
  const fresh = substitutionOf(general.typeParameters, variables);
  const require = (sub: Type, sup: Type): boolean => system.add(sub, substitute(sup, fresh), { origin: 'other' });
  return (
    general.typeParameters.every(({ type, bounds }) =>
      bounds.every((bound) => require(substitute(type, fresh), bound)),
    ) && inputTypes(general).every((type, index) => require(specific[index], type))
  );
}

export function areIndistinguishable(a: CallableSymbol, b: CallableSymbol): boolean {
  const [ours, theirs] = [inputTypes(a), inputTypes(b)];
  const differs = (type: Type, index: number): boolean =>
    type.kind === 'class' && theirs[index].kind === 'class' && !sameHead(type, theirs[index]);
  if (ours.length !== theirs.length || ours.some(differs) || shape(a) !== shape(b)) return false;
  if (ours.some(containsError) || theirs.some(containsError)) return false;
  if (
    [a, b].some(({ declaration }) => declaration && 'contextParameters' in declaration && declaration.contextParameters)
  )
    return false;
  if (a.typeParameters === b.typeParameters || a.typeParameters.length === 0)
    return ours.every((type, index) => equalTypes(type, theirs[index]));
  return forwardsTo(ours, b) && forwardsTo(theirs, a);
}
