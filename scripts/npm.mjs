import { spawnSync } from 'node:child_process';

/** Runs npm, and ends this process if it fails. Output goes to stderr, which keeps `npm pack --json` readable. */
export function npm(...args) {
  const { status } = spawnSync('npm', args, { stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status ?? 1);
}
