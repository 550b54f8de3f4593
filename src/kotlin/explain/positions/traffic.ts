import { isSelfReference, occurrencesOf } from '../../checks/declarations/variance-hints';
import type { CallableSymbol, TypeParameterSymbol } from '../../types/symbol';

/** The members through which values of a type parameter leave and enter its class, the plainest first. */
export interface Traffic {
  givers: CallableSymbol[];
  takers: CallableSymbol[];
}

export function trafficOf(parameter: TypeParameterSymbol): Traffic {
  const uses = occurrencesOf(parameter).filter((use) => !use.exemption && !isSelfReference(use));
  const direct = uses.filter(({ path }) => path.length === 0);
  const nested = uses.filter(({ path }) => path.length > 0);
  const inherited = nested
    .filter(({ site, path }) => site === 'supertype' && path.length === 1)
    .map(({ path: [{ type, index }] }) => type.symbol.typeParameters[index])
    .filter(
      ({ container }) =>
        parameter.container.kind === 'class' &&
        parameter.container.supertypes.some(({ symbol }) => symbol === container),
    )
    .map(trafficOf);
  const members = (some: typeof uses, excluded: 'in' | 'out'): CallableSymbol[] =>
    some.flatMap(({ member, position }) => (member && position !== excluded ? [member] : []));
  return {
    givers: [...members(direct, 'in'), ...inherited.flatMap(({ givers }) => givers), ...members(nested, 'in')],
    takers: [...members(direct, 'out'), ...inherited.flatMap(({ takers }) => takers), ...members(nested, 'out')],
  };
}
