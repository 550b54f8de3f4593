const SOURCES = import.meta.glob<string>('./*.kt', { query: '?raw', import: 'default', eager: true });
const TRANSCRIPTS = import.meta.glob<string>('./*.out', { query: '?raw', import: 'default', eager: true });

/** Each program's path, its text, and the transcript that the JVM gives for it. */
export const PROGRAMS: readonly (readonly [string, string, string])[] = Object.entries(SOURCES).map(
  ([path, source]) => [path, source, TRANSCRIPTS[path.replace(/kt$/, 'out')]],
);

/** The output, then any uncaught exception with the lines of its stack trace that lie in the program. */
export function transcript(stdout: string, exception: string | null | undefined, lines: number[]): string {
  return exception ? `${stdout}uncaught ${exception} at ${lines.join(', ')}\n` : stdout;
}
