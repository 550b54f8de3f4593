/** Makes sure that `findBrowser` finds one. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { BROWSER_SETTING, FALLBACK_BROWSER, findBrowser } from './browser';

/** A Linux Chromium that comes as an npm package, with the system libraries and fonts that it needs. */
const FALLBACK_PACKAGE = '@sparticuz/chromium';
const FALLBACK_VERSION = '147.0.0';

function installPlaywrightBrowser(): void {
  const args = ['node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium'];
  spawnSync(process.execPath, args, { stdio: 'inherit', timeout: 300_000 });
}

function installFallbackBrowser(): void {
  if (process.platform !== 'linux' || process.arch !== 'x64') return;
  const home = dirname(FALLBACK_BROWSER);
  mkdirSync(join(home, 'fonts'), { recursive: true });
  const flags = ['--prefix', home, '--ignore-scripts', '--no-audit', '--no-fund'];
  execFileSync('npm', ['install', ...flags, `${FALLBACK_PACKAGE}@${FALLBACK_VERSION}`], { stdio: 'inherit' });

  const inflate = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(home, 'node_modules', FALLBACK_PACKAGE, 'bin', `${name}.br`)));
  writeFileSync(join(home, 'chromium'), inflate('chromium'), { mode: 0o755 });
  for (const archive of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-C', home], { input: inflate(archive) });
  }
  const fonts = `<dir>/usr/share/fonts</dir><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>`;
  writeFileSync(join(home, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>\n`);
  const launcher = [
    '#!/bin/sh',
    'home=$(dirname "$0")',
    'LD_LIBRARY_PATH="$home/lib" FONTCONFIG_PATH="$home" exec "$home/chromium" "$@"',
  ];
  writeFileSync(FALLBACK_BROWSER, `${launcher.join('\n')}\n`, { mode: 0o755 });
}

let browser = findBrowser();
for (const install of [installPlaywrightBrowser, installFallbackBrowser]) {
  if (browser) break;
  install();
  browser = findBrowser();
}
if (browser) {
  console.log(`Browser: ${browser}`);
} else {
  console.error(`No browser could be installed. Install Chromium or Chrome, and set ${BROWSER_SETTING} to its path.`);
  process.exitCode = 1;
}
