import type { Outline, Severity } from '../kotlin/service';
import type { RunOutcome } from '../kotlin/run/service';

export interface Finding {
  severity: Severity;
  code: string;
  line: number;
  column: number;
  message: string;
}

export interface RunResult {
  stdout: string;
  /** The qualified name of the uncaught exception. */
  exception?: string;
  /** The innermost line of the program in that exception's stack trace. */
  crashLine?: number;
  /** Why the program could not be run to its end. */
  obstacle?: string;
}

/** Who is asked about a program: the workers in the page, the same code in Node, or the real compiler. */
export interface Toolchain {
  check(text: string): Promise<Finding[]>;
  run(text: string): Promise<RunResult>;
  outline(text: string): Promise<Outline>;
}

export function toRunResult({ stdout, crash, stop, refusal }: RunOutcome): RunResult {
  const crashLine = crash?.trace.find(({ place }) => place)?.place?.line;
  return { stdout, exception: crash?.className, crashLine, obstacle: (stop ?? refusal)?.message };
}

/** What cannot be checked is never a pass. */
export function blocksCompiling({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'unsupported';
}
