import type { Stop } from '../outcome';

/** Ends the program at once. Kotlin code cannot catch it, and no `finally` block runs. */
export class Halt extends Error {
  constructor(
    readonly reason: Stop['reason'],
    message: string,
  ) {
    super(message);
  }
}

/** `exitProcess`. */
export class ProcessExit extends Error {
  constructor(readonly status: number) {
    super(`exit ${status}`);
  }
}

/** `what` is a name between backticks, or a few words. */
export function unsupported(what: string): never {
  throw new Halt('unsupported', what);
}
