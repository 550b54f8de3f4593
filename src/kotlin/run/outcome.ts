/** What a run gives back. All of it is plain data, and lines and columns start at 1. */
import type { Problem } from '../problems';

export interface Place {
  offset: number;
  line: number;
  column: number;
}

export interface TraceLine {
  /** Such as `Crate.last`. */
  name: string;
  /** Absent for a function of the library. */
  place: Place | undefined;
}

export interface Crash {
  /** The JVM's name, such as `java.lang.ClassCastException`. */
  className: string;
  message: string | null;
  /** The innermost call first. */
  trace: TraceLine[];
  /** How many further calls the trace leaves out. */
  omitted: number;
  /** For a failed cast: the value, the class that it is not, and where it went into a generic position. */
  wrongValue: { actual: string; expected: string; entered: Place | undefined } | undefined;
  cause: Crash | undefined;
}

export interface Stop {
  /** `unsupported` is something that cannot be run here; `user` is the Stop button. */
  reason: 'time' | 'output' | 'memory' | 'unsupported' | 'user' | 'internal';
  message: string;
  place: Place | undefined;
}

export interface Refusal {
  /** `mismatches` are errors that "Run anyway" can ignore. */
  reason: 'errors' | 'mismatches' | 'unsupported' | 'noMain';
  message: string;
  place: Place | undefined;
}

/** At most one of `refusal`, `crash` and `stop` is present. None is when the program ran to its end. */
export interface RunOutcome {
  /** What the checker says about the program. */
  problems: Problem[];
  stdout: string;
  refusal?: Refusal;
  crash?: Crash;
  stop?: Stop;
  /** How many errors "Run anyway" ignored. */
  ignoredErrors: number;
  exitCode?: number;
}

export type Stream = 'stdout' | 'stderr';

export interface RunOptions {
  /** Ignore errors of variance and type mismatches. */
  anyway?: boolean;
  /** Called once the program has been checked, as it starts. */
  onStart?: () => void;
  /** Receives the output while the program runs, in batches. */
  onOutput?: (text: string, stream: Stream) => void;
  /**
   * Calls `action`, and gives false if it had to be cut off after `ms`. It is for what the interpreter cannot interrupt
   * itself, such as a runaway regular expression. A host that can end the whole thread needs none.
   */
  watchdog?: (action: () => void, ms: number) => boolean;
}
