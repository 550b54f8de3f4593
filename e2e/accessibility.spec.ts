import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { encodePayload } from '../src/sharing/permalink';
import { checked, editorText, expect, openPlayground, placeCursor, problemRows, setEditorText, test } from './fixtures';
import { INVARIANT_BOX } from './programs';
import { SCREENS } from './screens';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function violations(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
}

/** Whatever sticks out of the window without a scrolling box of its own. */
const overflow = (page: Page) =>
  page.evaluate(() =>
    Array.from(document.querySelectorAll('html, main, header, .pane, .toolbar, .dialog'))
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map((element) => element.className || element.tagName),
  );

test.describe(() => {
  // Without animation, axe never meets a colour that is half faded in.
  test.use({ contextOptions: { reducedMotion: 'reduce' } });

  for (const [name, show] of Object.entries(SCREENS)) {
    test(`${name}: no axe violation in either theme, and it fits 390 px`, async ({ page }) => {
      await show(page);
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme });
        await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
        expect(await violations(page), colorScheme).toEqual([]);
      }
      await page.setViewportSize({ width: 390, height: 800 });
      await expect.poll(() => overflow(page)).toEqual([]);
    });
  }
});

test('the keyboard can leave the editor, reach each region and list the shortcuts', async ({ page }) => {
  await openPlayground(page, INVARIANT_BOX);
  await placeCursor(page, 'open');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Problems' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: /Line 4/ })).toBeFocused();

  await page.keyboard.press('F6');
  await expect(page.getByRole('region', { name: 'Panels' })).toBeFocused();
  await page.keyboard.press('F6');
  const editor = page.getByRole('textbox', { name: /Kotlin code/ });
  await expect(editor).toBeFocused();

  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Leave the editor');
  await page.keyboard.press('Escape');
  await expect(editor).toBeFocused();
});

test('the verdict is announced politely', async ({ page }) => {
  await openPlayground(page, INVARIANT_BOX);
  const latest = page.locator('.announcements[aria-live="polite"] > :last-child');
  await expect(latest).toContainText('1 error. Line 4:');
  await setEditorText(page, 'class Fine');
  await expect(latest).toHaveText('Compiles.');
});

test('reduced motion stops what moves', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.route('**/service.worker*', () => {});
  await page.goto('#/playground');
  await expect(page.locator('.problems .spinner')).toHaveCSS('animation-duration', '0s');
});

for (const [name, viewport] of [
  ['on a phone', { width: 390, height: 800 }],
  ['at 200% zoom', { width: 640, height: 400 }],
] as const) {
  test.describe(name, () => {
    test.use({ viewport, hasTouch: true });

    test('the columns are tabs, and code can be edited by touch', async ({ page }) => {
      await page.goto('./');
      await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
      expect(await violations(page)).toEqual([]);

      await page.goto(`#/s/${encodePayload({ code: INVARIANT_BOX })}`);
      await expect.poll(() => editorText(page)).toBe(INVARIANT_BOX);
      await page.getByRole('tab', { name: 'Explore' }).tap();
      await expect(page.getByRole('tabpanel', { name: 'Diagram' })).toContainText('Box<Animal>');
      expect(await violations(page)).toEqual([]);

      await page.getByRole('tab', { name: 'Code' }).tap();
      await page.getByRole('button', { name: /Line 4/ }).tap();
      await expect(page.getByRole('textbox', { name: /Kotlin code/ })).toBeFocused();
      await page.keyboard.insertText('TODO() // ');
      await checked(page);
      await expect(problemRows(page).filter({ hasText: 'Line 4' })).toHaveCount(0);
      expect(await overflow(page)).toEqual([]);
    });
  });
}
