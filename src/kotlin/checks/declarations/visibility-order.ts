import type { Visibility } from '../../types/symbol';

export const VISIBILITIES = ['public', 'protected', 'internal', 'private'];

const RANKS: Record<Visibility, number> = { local: 0, private: 0, protected: 1, internal: 1, public: 2 };

/** Negative when `a` is narrower than `b`. `protected` and `internal` have no order. */
export function compareVisibility(a: Visibility, b: Visibility): number | undefined {
  return a !== b && RANKS[a] === RANKS[b] ? undefined : RANKS[a] - RANKS[b];
}
