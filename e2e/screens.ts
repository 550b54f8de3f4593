/** Every screen of the app, each as the steps that bring it up. */
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { encodePayload } from '../src/sharing/permalink';
import { checked, expect, openPanel, openPlayground, placeCursor } from './fixtures';
import { INVARIANT_BOX } from './programs';

const payload = encodePayload({ code: INVARIANT_BOX });

async function visit(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await expect(page.getByRole('heading', { level: 1 })).toBeAttached();
}

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

const example = (name: string) => readFileSync(`examples/${name}.kt`, 'utf8');

async function inspect(page: Page, name: string, snippet: string, panel: string, shows: string): Promise<void> {
  await openPlayground(page, example(name));
  await placeCursor(page, snippet, 1);
  await expect(await openPanel(page, panel)).toContainText(shows);
}

export const SCREENS: Record<string, (page: Page) => Promise<void>> = {
  'first visit': async (page) => {
    await visit(page, './');
    await checked(page);
  },
  lesson: async (page) => {
    await visit(page, '#/lesson/out');
    await page.getByRole('button', { name: 'Skip the prediction' }).click();
    await page.getByRole('button', { name: 'Hint', exact: true }).click();
    await checked(page);
  },
  overview: (page) => visit(page, '#/course'),
  'cheat sheet': (page) => visit(page, '#/reference'),
  'diagnostic page': (page) => visit(page, '#/reference/MEMBER_PROJECTED_OUT'),
  search: async (page) => {
    await visit(page, '#/reference');
    await page.getByRole('searchbox').fill('projection');
    await expect(page.getByRole('list', { name: 'Results' })).toBeVisible();
  },
  practice: async (page) => {
    await visit(page, '#/practice');
    await page.locator('.choices button').first().click();
    await expect(page.getByRole('button', { name: 'Next' })).toBeVisible();
  },
  'Why? panel': (page) => inspect(page, '04-projections', 'Fruit()) // rejected', 'Why?', 'subtype of'),
  'Members panel': (page) => inspect(page, '04-projections', 'Crate<out Fruit>', 'Members', 'Nothing'),
  'Inference panel': (page) => inspect(page, '08-bounds', 'either(1', 'Inference', 'Number'),
  'Break it': async (page) => {
    await openPlayground(page, example('03-positions'));
    await page.getByRole('button', { name: 'Break it' }).click();
    await expect(page.getByRole('group', { name: 'Open files' })).toBeVisible();
    await checked(page);
  },
  'quick fixes': async (page) => {
    await openPlayground(page, INVARIANT_BOX);
    await page.getByRole('button', { name: /^Fix/ }).first().click();
  },
  'Run panel': async (page) => {
    await openPlayground(page, example('09-erasure'));
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(page.getByRole('region', { name: 'Crash' })).toBeVisible();
  },
  'examples menu': async (page) => {
    await openPlayground(
      page,
      `import java.nio.file.Path\n${INVARIANT_BOX}val words = listOf<Any>() as List<String>\n`,
    );
    await page.getByRole('button', { name: 'Examples' }).click();
  },
  'share dialog': async (page) => {
    await visit(page, `#/s/${payload}`);
    await checked(page);
    await page.getByRole('button', { name: 'Share' }).click();
    await page.getByRole('tab', { name: 'Embed' }).click();
  },
  embed: async (page) => {
    await visit(page, `#/embed/${payload}`);
    await checked(page);
  },
  shortcuts: async (page) => {
    await visit(page, '#/nowhere');
    await choose(page, 'More', 'Keyboard shortcuts');
  },
  'set-aside work': async (page) => {
    await openPlayground(page, INVARIANT_BOX);
    await choose(page, 'Examples', 'Blank file');
    await choose(page, 'More', 'Set-aside work');
  },
  'broken link': (page) => visit(page, '#/s/1/cut'),
  'not found': (page) => visit(page, '#/nowhere'),
};
