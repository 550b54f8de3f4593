/** Runs programs in workers of their own. A program is stopped by ending its worker, which always works. */
import type { RunOptions, RunOutcome, Stop, Stream } from '../kotlin/run/service';

export interface RunRequest {
  text: string;
  anyway: boolean;
}

export type RunEvent =
  { kind: 'start' } | { kind: 'output'; output: string; stream: Stream } | { kind: 'end'; outcome: RunOutcome };

/** The interpreter stops itself sooner. This is for what it cannot interrupt, such as a runaway regular expression. */
const RUN_MS = 4_700;
/** Includes fetching the interpreter. */
const START_MS = 60_000;

/** A worker that has finished is kept, since its library is already decoded and compiled. */
let idle: Worker | undefined;

function takeWorker(): Worker {
  const worker =
    idle ?? new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module', name: 'interpreter' });
  idle = undefined;
  return worker;
}

/** Never rejects: a lost worker and an aborted `signal` are stops too. Runs do not wait for each other. */
export function runProgram(text: string, options: RunOptions & { signal?: AbortSignal } = {}): Promise<RunOutcome> {
  const { anyway = false, onStart, onOutput, signal } = options;
  return new Promise((resolve) => {
    const worker = takeWorker();
    let stdout = '';
    let watchdog = setTimeout(() => stop('internal', 'The interpreter did not start.'), START_MS);

    function finish(outcome: RunOutcome, reusable: boolean): void {
      clearTimeout(watchdog);
      signal?.removeEventListener('abort', abort);
      worker.onmessage = worker.onerror = null;
      if (reusable && !idle) idle = worker;
      else worker.terminate();
      resolve(outcome);
    }

    function stop(reason: Stop['reason'], message: string): void {
      finish({ problems: [], stdout, stop: { reason, message, place: undefined }, ignoredErrors: 0 }, false);
    }

    function abort(): void {
      stop('user', 'You stopped the program.');
    }

    worker.onmessage = ({ data: event }: MessageEvent<RunEvent>) => {
      if (event.kind === 'end') return finish(event.outcome, !event.outcome.stop);
      if (event.kind === 'output') {
        if (event.stream === 'stdout') stdout += event.output;
        return onOutput?.(event.output, event.stream);
      }
      clearTimeout(watchdog);
      watchdog = setTimeout(() => stop('time', 'The program reached the time limit of 4 seconds.'), RUN_MS);
      onStart?.();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      stop(
        'internal',
        event.message
          ? `The interpreter failed: ${event.message}`
          : 'The interpreter could not be loaded. Check the connection, and run again.',
      );
    };
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    worker.postMessage({ text, anyway } satisfies RunRequest);
  });
}
