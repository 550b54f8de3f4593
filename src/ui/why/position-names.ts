import type { VarianceName } from '../common/VarianceBadge';

export const POSITION_NAMES: Record<VarianceName, string> = { out: 'out', in: 'in', invariant: 'both' };
