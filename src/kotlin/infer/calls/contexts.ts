/** Finds a value in scope for each `context(...)` parameter of a candidate. */
import type { Scope } from '../../symbols/scope';
import { appended } from '../../syntax/lists';
import { quoteType } from '../../types/print';
import type { FunctionSymbol } from '../../types/symbol';
import type { Body } from '../body';
import { Applicability, type Candidate } from './candidate';

export function fillContexts(body: Body, candidate: Candidate): void {
  const { symbol, target, site } = candidate;
  const parameters = target.prefix
    ? (symbol as FunctionSymbol).parameters.slice(0, target.prefix.contexts)
    : symbol.contextParameters;
  if (!parameters) return;
  for (const parameter of parameters) {
    const expected = candidate.seen(parameter.type);
    const position = { origin: 'other' } as const;
    let fitting: Candidate['contextArguments'] = [];
    for (let scope: Scope | undefined = body.scope; scope && fitting.length === 0; scope = scope.parent) {
      const offered = scope.contexts ?? (scope.receiver && !scope.inaccessible ? [scope.receiver] : []);
      fitting = offered.filter(({ type }) =>
        candidate.solver.attempt(() => candidate.solver.add(type, expected, position), true),
      );
    }
    if (fitting.length === 1) {
      candidate.require(fitting[0].type, expected, position);
      candidate.contextArguments = appended(candidate.contextArguments, fitting[0]);
      continue;
    }
    const [code, count] =
      fitting.length === 0 ? ['NO_CONTEXT_ARGUMENT', 'none'] : ['AMBIGUOUS_CONTEXT_ARGUMENT', 'several'];
    const message = `\`${site.name}\` needs one context of type ${quoteType(expected)}, and finds ${count} here.`;
    candidate.failWith(Applicability.Inapplicable, code, site.at, message);
  }
}
