/** Every marked Kotlin file, as its path and its text. */
export const MARKED_FILES: readonly (readonly [string, string])[] = Object.entries(
  import.meta.glob<string>('./**/*.kt', { query: '?raw', import: 'default', eager: true }),
);
