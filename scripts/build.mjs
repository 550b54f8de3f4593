// Installs what is missing and builds `dist`. With --if-stale, a build that is newer than its inputs is kept.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import './install.mjs';
import { npm } from './npm.mjs';

const INPUTS = [
  'src',
  'lessons',
  'examples',
  'public',
  'scripts',
  'index.html',
  'package.json',
  'package-lock.json',
  'vite.config.ts',
  'vite.cli.config.ts',
];
const OUTPUTS = ['dist/app/index.html', 'dist/cli/main.js'];

function lastChange(path) {
  const info = statSync(path, { throwIfNoEntry: false });
  if (!info) return 0;
  const children = info.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(info.mtimeMs, ...children);
}

const isFresh = () => Math.min(...OUTPUTS.map(lastChange)) > Math.max(...INPUTS.map(lastChange));

const onlyIfStale = process.argv.includes('--if-stale');

if (!onlyIfStale || !isFresh()) {
  for (const step of ['build:library', 'build:app', 'build:cli']) npm('run', '--silent', step);
}
// Someone who only wants to start the app does not wait for this.
if (!onlyIfStale) npm('run', '--silent', 'check:lessons');
