/** Makes sure that `findBrowser` finds one. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BROWSER_SETTING, FALLBACK_BROWSER, findBrowser } from './browser';

const LAUNCHER = `#!/bin/sh
home=$(dirname "$0")
for folder in "$home"/lib/*-linux-gnu "$home"/usr/lib/*-linux-gnu "$home"/usr/lib/*-linux-gnu/pulseaudio; do
  LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
export LD_LIBRARY_PATH
FONTCONFIG_PATH="$home" exec "$home/usr/lib/chromium/chromium" "$@"
`;

const FONT_SETTINGS = `<fontconfig>
  <dir>/usr/share/fonts</dir>
  <dir prefix="relative">usr/share/fonts</dir>
  <include ignore_missing="yes">/etc/fonts/conf.d</include>
  <include ignore_missing="yes" prefix="relative">etc/fonts/conf.d</include>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

function installPlaywrightBrowser(): void {
  const args = ['node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium'];
  spawnSync(process.execPath, args, { stdio: 'inherit', timeout: 300_000 });
}

/** Debian's Chromium, with what it needs and the system lacks. apt gets folders of its own, so it needs no root. */
function unpackDebianBrowser(): void {
  const home = dirname(FALLBACK_BROWSER);
  const downloads = join(home, 'downloads');
  const lists = join(downloads, 'lists');
  mkdirSync(join(lists, 'partial'), { recursive: true });
  const settings = [`Dir::State::Lists=${lists}`, `Dir::Cache::Archives=${downloads}`, 'Debug::NoLocking=true'];
  const apt = (...args: string[]): boolean =>
    spawnSync('apt-get', ['-qq', ...settings.flatMap((setting) => ['-o', setting]), ...args], { stdio: 'inherit' })
      .status === 0;

  if (apt('update') && apt('install', '--download-only', '--no-install-recommends', 'chromium')) {
    for (const name of readdirSync(downloads).filter((file) => file.endsWith('.deb'))) {
      execFileSync('dpkg-deb', ['--extract', join(downloads, name), home]);
    }
    writeFileSync(join(home, 'fonts.conf'), FONT_SETTINGS);
    writeFileSync(FALLBACK_BROWSER, LAUNCHER, { mode: 0o755 });
  }
  rmSync(downloads, { recursive: true });
}

let browser = findBrowser();
for (const install of [installPlaywrightBrowser, unpackDebianBrowser]) {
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
