// Installs the dependencies unless they are there already. It runs on a fresh clone, so it imports none of them.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { npm } from './npm.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([name, version]) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === version;
}

function installDependencies() {
  const { engines, devDependencies } = readJson('package.json');
  const oldest = engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    console.error(`Building Variance Lab needs Node ${oldest} or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  // npm writes this file last, so an interrupted install does not count.
  if (existsSync('node_modules/.package-lock.json') && Object.entries(devDependencies).every(isInstalled)) return;
  if (lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error('node_modules is a link to packages that differ from package.json. Update them, or remove the link.');
    return;
  }
  console.error('Installing dependencies…');
  npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--global=false', '--dry-run=false');
}

installDependencies();
