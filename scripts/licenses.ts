/** Vite plugins that write `licenses.txt`: the licence of every package whose code is in the build. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const LICENSE_FILE = /^(licen[cs]e|notice|thirdpartynotices)/i;
const PACKAGE_FOLDER = /^\0?(.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)/;

function section(title: string, files: readonly string[]): string {
  const texts = files.map((file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim());
  return ['='.repeat(80), title, ...texts].join('\n\n');
}

function packageSection(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (file) => file.isFile() && LICENSE_FILE.test(file.name),
  );
  return section(
    `${name} ${version} (${license})`,
    files.map((file) => join(folder, file.name)),
  );
}

function standardLibrarySection(): string {
  const files = ['COPYRIGHT.txt', 'NOTICE.txt', 'LICENSE.txt'];
  return section(
    'The Kotlin standard library (Apache-2.0), of which this build holds an abridged, indexed copy',
    files.map((file) => join('node_modules/kotlin-compiler/license', file)),
  );
}

/**
 * `emit` goes in the main build and `collect` in the workers', which Vite bundles apart.
 * `unseen` names packages that reach the output by another way, as the service worker's runtime does.
 */
export function bundledLicenses(unseen: readonly string[] = []): { collect(): Plugin; emit: Plugin } {
  const folders = new Set(unseen.map((name) => join('node_modules', name)));
  const collect = (): Plugin => ({
    name: 'collect-licenses',
    apply: 'build',
    renderChunk(_code, chunk) {
      for (const id of chunk.moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id)?.[1];
        if (folder) folders.add(folder);
      }
    },
  });
  const emit: Plugin = {
    ...collect(),
    name: 'emit-licenses',
    generateBundle() {
      const packages = [...new Set([...folders].map(packageSection))].sort();
      const source = ['Variance Lab includes the following software.', standardLibrarySection(), ...packages];
      // The byte-order mark tells browsers the encoding on hosts that do not.
      this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: `\uFEFF${source.join('\n\n')}\n` });
    },
  };
  return { collect, emit };
}
