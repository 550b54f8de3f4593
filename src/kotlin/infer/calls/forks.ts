/** A smart-cast argument can be a `Box<A>` and a `Box<B>` at once. The expected type may decide which of them it is passed as. */
import { substitute } from '../../types/substitution';
import type { Type } from '../../types/type';
import type { Body } from '../body';
import { tryCandidate } from './applicability';
import type { Candidate } from './candidate';
import type { CallArgument } from './site';

const isForked = ({ operand }: CallArgument): boolean => operand.type.kind === 'intersection';

export function reachingExpected(body: Body, candidate: Candidate, expected: Type | undefined): Candidate {
  const { site, symbol, target } = candidate;
  if (!expected || symbol.kind !== 'function' || candidate.variables.length === 0 || !site.args.some(isForked))
    return candidate;
  const reaches = ({ successful, solver, substitution }: Candidate): boolean =>
    successful &&
    solver.attempt(
      () => solver.add(substitute(symbol.returnType, substitution), expected, { origin: 'expectedType' }),
      true,
    );
  if (reaches(candidate) || candidate.parts.some(({ postponed }) => postponed?.symbol)) return candidate;
  const other = tryCandidate(body, { ...site, args: site.args.map(withPartsReversed) }, target, false);
  return reaches(other) ? other : candidate;
}

function withPartsReversed(argument: CallArgument): CallArgument {
  const { operand } = argument;
  if (operand.type.kind !== 'intersection') return argument;
  return {
    ...argument,
    operand: { ...operand, type: { kind: 'intersection', parts: operand.type.parts.toReversed() } },
  };
}
