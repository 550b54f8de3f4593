import { printArgument, printType, quoteType } from '../../types/print';
import { captureArguments } from '../../types/capture';
import { classSubstitution, substitute } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import { effectiveVariance, type Type } from '../../types/type';
import { code, ownerOf } from '../wording/phrases';

/** Why a type that the file does not contain could not be written in it: a broken bound, or a clash of variances. */
export function faultIn(type: Type): string | undefined {
  if (type.kind !== 'class' || type.args.length === 0) return undefined;
  const substitution = classSubstitution(captureArguments(type));
  for (const [i, argument] of type.args.entries()) {
    if (!argument.type) continue;
    const parameter = type.symbol.typeParameters[i];
    const prefix = `${code(printType(type))} is not a legal type: ${code(parameter.name)}`;
    if (!effectiveVariance(parameter.variance, argument.variance)) {
      return `${prefix} is \`${parameter.variance}\` in ${ownerOf(parameter)}, which contradicts ${code(printArgument(argument))}.`;
    }
    const own = new Map(substitution).set(parameter, argument.type);
    const broken = parameter.bounds.find((bound) => !isSubtype(argument.type, substitute(bound, own)));
    if (broken) return `${prefix} must be a subtype of ${quoteType(broken)}.`;
    const inner = faultIn(argument.type);
    if (inner) return inner;
  }
  return undefined;
}
