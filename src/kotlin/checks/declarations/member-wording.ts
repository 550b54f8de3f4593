import type { Member } from '../../symbols/members';
import { printSignature } from '../../types/print';
import { substitute } from '../../types/substitution';

/** `` `fun put(item: Dog): Unit` of `Box` ``, as the inheriting class sees it. */
export function quoteMember({ symbol, substitution }: Member): string {
  return `\`${printSignature(symbol, (type) => substitute(type, substitution))}\` of \`${symbol.owner?.name}\``;
}
