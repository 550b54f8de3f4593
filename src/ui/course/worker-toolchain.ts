import { type Toolchain } from '../../course/toolchain';
import { callService } from '../../worker/client';

/** The checker and the interpreter in their workers. Once `signal` aborts, every call rejects. */
export function workerToolchain(signal: AbortSignal): Toolchain {
  return {
    check: (text) => callService('check', [text], signal),
    outline: (text) => callService('outline', [text], signal),
    run: async () => ({ stdout: '', obstacle: 'Programs cannot be run yet.' }),
  };
}
