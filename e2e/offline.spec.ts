import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { createStaticServer } from '../src/cli/static-server';
import { checked, editorText, expect, openPanel, problemRows, setEditorText, test as base } from './fixtures';
import { INVARIANT_BOX } from './programs';

interface Host {
  url: string;
  /** Replaces the build with one in which every script has another name, as a new release would. */
  deploy(): void;
  stop(): void;
}

function renameScripts(folder: string): void {
  const scripts = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.js'));
  const names = new RegExp(scripts.join('|'), 'g');
  const renamed = (text: string) => text.replace(names, 'next-$&');
  for (const file of ['index.html', 'sw.js', ...scripts.map((name) => `assets/${name}`)]) {
    writeFileSync(join(folder, file), renamed(readFileSync(join(folder, file), 'utf8')));
    renameSync(join(folder, file), join(folder, renamed(file)));
  }
}

const test = base.extend<{ host: Host }>({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, provide) => {
    const root = mkdtempSync(join(tmpdir(), 'variance-lab-'));
    cpSync('dist/app', join(root, 'lab'), { recursive: true });
    const server = createStaticServer(root);
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const stop = () => server.close().closeAllConnections();
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/lab/`;
    await provide({ url, stop, deploy: () => renameScripts(join(root, 'lab')) });
    stop();
    rmSync(root, { recursive: true });
  },
});

test.use({ serviceWorkers: 'allow' });

async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await checked(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

const isNextRelease = (page: Page) => page.evaluate(() => document.scripts[0].src.includes('next-'));

test('after one visit everything works with no network, Run included', async ({ page, context, host }) => {
  await visit(page, host.url);
  host.stop();
  await page.close();

  const later = await context.newPage();
  await later.goto(`${host.url}?from=mail#/playground`);
  await setEditorText(later, INVARIANT_BOX);
  await expect(problemRows(later).first()).toContainText('Line 4');
  await setEditorText(later, 'fun main() = println(6 * 7)');
  await later.getByRole('button', { name: 'Run', exact: true }).first().click();
  await expect(later.getByRole('tabpanel', { name: 'Run' })).toContainText('42');
  for (const name of ['Course', 'Practice', 'Reference']) {
    await later.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click();
    await expect(later.getByRole('heading', { level: 1 })).toBeVisible();
  }
});

test('a new release is offered and never forced, and a tab left open keeps working', async ({
  page,
  context,
  host,
}) => {
  await visit(page, `${host.url}#/playground`);
  await setEditorText(page, INVARIANT_BOX);
  host.deploy();

  const other = await context.newPage();
  await visit(other, `${host.url}#/playground`);
  await other.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(other.getByText('A new version of Variance Lab is ready.')).toBeVisible();
  expect(await isNextRelease(other)).toBe(false);
  await Promise.all([other.waitForEvent('load'), other.getByRole('button', { name: 'Reload' }).click()]);
  expect(await editorText(other)).toBe(INVARIANT_BOX);
  expect(await isNextRelease(other)).toBe(true);

  // The first tab is still the old release, and now loads a script that the host no longer has.
  expect(await isNextRelease(page)).toBe(false);
  await expect(await openPanel(page, 'Inference')).toContainText(/call/);
  await other.close();
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload' }).click()]);
  expect(await isNextRelease(page)).toBe(true);
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
});
