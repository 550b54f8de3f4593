import { toRunResult, type Toolchain } from '../../course/toolchain';
import { callService } from '../../worker/client';

/** The checker and the interpreter in their workers. Once `signal` aborts, every call rejects. */
export function workerToolchain(signal: AbortSignal): Toolchain {
  return {
    check: (text) => callService('check', [text], signal),
    outline: (text) => callService('outline', [text], signal),
    async run(text) {
      const { runProgram } = await import('../../worker/run-client');
      const outcome = await runProgram(text, { signal });
      signal.throwIfAborted();
      return toRunResult(outcome);
    },
  };
}
