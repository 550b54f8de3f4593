import { run } from '../../kotlin/run/service';
import { check, outline } from '../../kotlin/service';
import { toRunResult, type Toolchain } from '../toolchain';

/** The project's checker and interpreter, in this process. */
export const ownToolchain: Toolchain = {
  check: async (text) => check(text),
  run: async (text) => toRunResult(run(text)),
  outline: async (text) => outline(text),
};
