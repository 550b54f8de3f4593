/** Installs the package into empty folders, from its tarball and from its git URL, and uses it as a user would. */
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const VALID = 'fun main() = println(listOf(1, 2).map { it * 2 })\n';
const INVALID = 'class Box<T>\nval box: Box<Any> = Box<Int>()\n';

function npm(cwd: string, ...args: string[]): void {
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd, stdio: 'inherit' });
}

function tryCommands(folder: string): void {
  const command = (...args: string[]): { status: number | null; stdout: string } =>
    spawnSync('npx', ['--no', '--', 'variance-lab', ...args], { cwd: folder, encoding: 'utf8' });
  writeFileSync(join(folder, 'Valid.kt'), VALID);
  writeFileSync(join(folder, 'Invalid.kt'), INVALID);

  assert.equal(command('check', 'Valid.kt').status, 0);
  const rejected = command('check', 'Invalid.kt');
  assert.equal(rejected.status, 1);
  assert.match(rejected.stdout, /Invalid\.kt:2:.*INITIALIZER_TYPE_MISMATCH/);
  assert.equal(command('run', 'Valid.kt').stdout, '[2, 4]\n');
  assert.match(command('link', 'Valid.kt').stdout, /^http:\/\/127\.0\.0\.1:\d+\/#/);
}

async function tryServing(folder: string): Promise<void> {
  const bin = join(folder, 'node_modules', '.bin', 'variance-lab');
  const server = spawn(bin, ['--port', '0'], { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const { value: greeting } = await server.stdout[Symbol.asyncIterator]().next();
    const url = /http:\S+/.exec(String(greeting))?.[0];
    assert.ok(url, 'serve prints its address');
    const page = await (await fetch(url)).text();
    const script = /<script type="module"[^>]* src="([^"]+)"/.exec(page)?.[1];
    assert.ok(script, 'the page loads a script');
    assert.equal((await fetch(new URL(script, url))).status, 200);
    assert.match(await (await fetch(new URL('licenses.txt', url))).text(), /Kotlin standard library/);
  } finally {
    server.kill();
  }
}

async function tryInstall(folder: string, source: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}\n');
  npm(folder, 'install', source);
  assert.ok(!existsSync(join(folder, 'node_modules', 'kotlin-compiler')), 'the compiler is not installed with it');
  tryCommands(folder);
  await tryServing(folder);
  console.log(`Installed from ${source}: serve, check, run and link work.`);
}

const scratch = mkdtempSync(join(tmpdir(), 'variance-lab-install-'));
try {
  npm('.', 'pack', '--pack-destination', scratch);
  await tryInstall(join(scratch, 'from-tarball'), join(scratch, readdirSync(scratch)[0]));
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
  await tryInstall(join(scratch, 'from-git'), `git+${pathToFileURL('.').href}#${commit}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
