import type { Span } from './ast';

/** In UTF-16 code units. */
export const MAX_SOURCE_LENGTH = 1024 * 1024;

/** How deeply expressions, types and bodies may nest. */
export const MAX_NESTING = 150;

/** The height of the tree, which chains like `a.b.c` and `1 + 2 + 3` raise without nesting. Later passes recurse. */
export const MAX_TREE_HEIGHT = 600;

/** Ends the parse. It never leaves `parse`. */
export class LimitExceeded extends Error {
  constructor(
    readonly at: Span,
    what: string,
  ) {
    super(what);
  }
}
