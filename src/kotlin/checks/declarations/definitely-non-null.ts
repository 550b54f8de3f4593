/** Where `T & Any` may be written. */
import { makeNotNull } from '../../types/nullability';
import type { Rule } from '../rule';

export const definitelyNonNull: Rule = {
  // Inside the bounds of `T` itself, resolution cannot know yet whether `T` may be null.
  intersectionType({ left }, { semantics, reporter }) {
    const type = semantics.typeRefs.get(left);
    if (type?.kind !== 'parameter' || makeNotNull(type) !== type) return;
    const message = `\`${type.symbol.name}\` is never null, so \`& Any\` cannot follow it.`;
    reporter.error('INCORRECT_LEFT_COMPONENT_OF_INTERSECTION', left, message);
  },
  nullableType(node, { reporter }) {
    if (node.inner.kind !== 'intersectionType') return;
    reporter.error(
      'NULLABLE_ON_DEFINITELY_NOT_NULLABLE',
      node,
      '`& Any` removes null and `?` adds it back. Write the plain `T?`.',
    );
  },
};
