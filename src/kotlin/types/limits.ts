/** How deep one subtyping question may nest, and how many comparisons it may make. */
export const MAX_SUBTYPING_DEPTH = 100;
export const MAX_SUBTYPING_STEPS = 100_000;
/** How many constraints the inference of one expression may derive. */
export const MAX_SOLVER_STEPS = 50_000;
/** How many names a type may have when written out. */
export const MAX_TYPE_SIZE = 1_000;

/** Thrown to abandon a question that is too big. Its message completes "does not check this:". */
export class LimitExceeded extends Error {}

export const TYPE_TOO_LARGE = `a type of more than ${MAX_TYPE_SIZE} parts`;
