import { createContext, runInContext } from 'node:vm';

const context = createContext();

/** Gives false if `action` was cut off. A script's timeout is the one way to interrupt a busy thread and go on using it. */
export function watchdog(action: () => void, ms: number): boolean {
  context.action = action;
  try {
    runInContext('action()', context, { timeout: ms });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}
