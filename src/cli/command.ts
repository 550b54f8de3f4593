export const EXIT = { ok: 0, errors: 1, misuse: 2, undecided: 3 } as const;

export interface Option {
  description: string;
  /** The placeholder of an option that takes a value, such as `N`. A flag has none. */
  value?: string;
}

export interface Invocation {
  options: Readonly<Record<string, string | boolean | undefined>>;
  files: readonly string[];
}

export interface Command {
  summary: string;
  files: 'none' | 'one' | 'many';
  options: Readonly<Record<string, Option>>;
  /** Resolves to the exit status. */
  run(invocation: Invocation): Promise<number>;
}

/** A fault in how the command was called. Its message is shown without a stack trace. */
export class UsageError extends Error {}

export function stringOption(invocation: Invocation, name: string): string | undefined {
  const value = invocation.options[name];
  return typeof value === 'string' ? value : undefined;
}

/** The status of a run over several files: misuse outranks errors, which outrank an undecided file. */
export function worstStatus(statuses: readonly number[]): number {
  return [EXIT.misuse, EXIT.errors, EXIT.undecided].find((status) => statuses.includes(status)) ?? EXIT.ok;
}
