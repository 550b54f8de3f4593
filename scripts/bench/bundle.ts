import { basename, dirname, resolve } from 'node:path';
import { build } from 'vite';

/** Bundles and minifies a module as the app's build does, so that the code measured is the code that ships. */
export async function bundle(entry: string): Promise<string> {
  const outDir = resolve('.cache/bench', basename(dirname(entry)));
  const output = { entryFileNames: 'index.js', codeSplitting: false };
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: { outDir, rolldownOptions: { input: entry, preserveEntrySignatures: 'strict', output } },
  });
  return resolve(outDir, output.entryFileNames);
}
