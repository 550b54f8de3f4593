/** Writes `src/kotlin/library/generated`, unless nothing that it is made from has changed. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildIndexes } from './build-index';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const LIBRARY = path('../../src/kotlin/library');
const OUTPUT = join(LIBRARY, 'generated');
const STAMP = join(OUTPUT, 'inputs.sha256');
const JAR = createRequire(import.meta.url).resolve('kotlin-compiler/lib/kotlin-stdlib-sources.jar');

function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

const inputs = [
  JAR,
  ...filesIn(path('.'), /\.ts$/),
  ...filesIn(path('../../src/kotlin/syntax'), /(?<!\.test)\.ts$/),
  ...filesIn(LIBRARY, /\.kt$/),
  ...filesIn(join(LIBRARY, 'jdk'), /\./),
];
const digest = inputs.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== digest) {
  mkdirSync(OUTPUT, { recursive: true });
  for (const [name, data] of Object.entries(buildIndexes(JAR, LIBRARY))) {
    // As one string, it costs the type checker and the bundler nothing, and `JSON.parse` beats evaluating a literal.
    const json = JSON.stringify(data).replace(/['\\]/g, '\\$&');
    writeFileSync(join(OUTPUT, `${name}.ts`), `export const json: string = '${json}';\n`);
  }
  writeFileSync(STAMP, digest);
}
