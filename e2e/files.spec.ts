import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { editorText, expect, openPlayground, problemRows, setEditorText, test } from './fixtures';
import { INVARIANT_BOX } from './programs';

async function openFile(page: Page, buffer: Buffer): Promise<void> {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a .kt file' }).click();
  await (await choosing).setFiles({ name: 'Some.kt', mimeType: 'text/plain', buffer });
}

test('a byte-order mark, UTF-16, CRLF and tabs give the same result as a clean file', async ({ page }) => {
  await openPlayground(page, INVARIANT_BOX);
  const messages = page.locator('.problem-jump');
  const expected = await messages.allTextContents();
  const tabbed = INVARIANT_BOX.replaceAll(' ', '\t');
  const marked = `\uFEFF${tabbed.replaceAll('\n', '\r\n')}`;
  for (const buffer of [Buffer.from(marked), Buffer.from(marked, 'utf16le'), Buffer.from(marked, 'utf16le').swap16()]) {
    await setEditorText(page, '');
    await openFile(page, buffer);
    await expect.poll(() => editorText(page)).toBe(tabbed);
    await expect(messages).toHaveText(expected);
  }
});

test('another encoding is named, and a binary or huge file changes nothing', async ({ page }) => {
  await openPlayground(page);
  await openFile(page, Buffer.from('class Größe', 'latin1'));
  await expect(page.getByText(/read as Windows-1252/)).toBeVisible();
  await openFile(page, Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 8, 8, 8, 9, 1, 2, 3, 4, 5, 6]));
  await expect(page.getByText(/not a text file/)).toBeVisible();
  await openFile(page, Buffer.alloc(1_100_000, 'a'));
  await expect(page.getByText(/The limit is 1 MB/)).toBeVisible();
  expect(await editorText(page)).toBe('class Größe');
});

test('a dropped file opens, and downloads as it was', async ({ page }) => {
  await openPlayground(page);
  await expect(page.getByRole('button', { name: 'Open a .kt file' })).toBeVisible();
  const dataTransfer = await page.evaluateHandle((code) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([code], 'Dropped.kt'));
    return transfer;
  }, INVARIANT_BOX);
  await page.dispatchEvent('.view-lines', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop a .kt file to open it')).toBeVisible();
  await page.dispatchEvent('.view-lines', 'drop', { dataTransfer });
  await expect(problemRows(page).first()).toContainText('Line 4');

  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download as a .kt file' }).click();
  const file = await downloading;
  expect(file.suggestedFilename()).toBe('Main.kt');
  expect(readFileSync(await file.path(), 'utf8')).toBe(INVARIANT_BOX);
});
