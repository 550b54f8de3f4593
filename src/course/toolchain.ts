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
  return { stdout, exception: crash?.className, obstacle: (stop ?? refusal)?.message };
}

/** What cannot be checked is never a pass. */
export function blocksCompiling({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'unsupported';
}
