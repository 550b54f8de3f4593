import { editorText, expect, openPlayground, test } from './fixtures';

test('code survives a reload', async ({ page }) => {
  await openPlayground(page, 'class Mine');
  await page.reload();
  expect(await editorText(page)).toBe('class Mine');
});
