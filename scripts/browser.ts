/** Finds the Chromium that the end-to-end tests and the benchmark drive. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { chromium } from '@playwright/test';

export const BROWSER_SETTING = 'VARIANCE_LAB_BROWSER';

/** Where `install-browser.ts` puts a browser when Playwright cannot. */
export const FALLBACK_BROWSER = resolve('.cache/browser/start-chromium');

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** A browser can be there and still lack its system libraries. On Windows, `--version` would open a window. */
function starts(path: string): boolean {
  return existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);
}

/** The setting, then Chromium or Chrome on the PATH, then Playwright's own, then the fallback. */
export function findBrowser(): string | undefined {
  const chosen = process.env[BROWSER_SETTING];
  if (chosen && !existsSync(chosen)) throw new Error(`${BROWSER_SETTING} names ${chosen}, which does not exist.`);
  if (chosen) return chosen;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, chromium.executablePath(), FALLBACK_BROWSER].find(starts);
}
