/** The interpreter's door. */
export type * from './outcome';
