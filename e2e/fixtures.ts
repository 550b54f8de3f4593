import { test as base, expect, type BrowserContext, type Locator, type Page } from '@playwright/test';

export { expect };

/** Collects console errors, uncaught exceptions and requests to any host but the one under test. */
function watch(context: BrowserContext, faults: string[]): void {
  context.on('console', (message) => {
    if (message.type() === 'error') faults.push(`console: ${message.text()}`);
  });
  context.on('weberror', (error) => faults.push(`uncaught: ${error.error().stack ?? error.error().message}`));
  context.on('request', (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (/^(http|ws)/.test(protocol) && hostname !== '127.0.0.1') faults.push(`request: ${request.url()}`);
  });
}

interface Fixtures {
  /** Push a pattern for each fault that the test causes on purpose. Any other fault fails the test. */
  expectedFaults: RegExp[];
  /** A page in a second browser context: another visitor, with nothing stored. */
  freshPage: Page;
}

export const test = base.extend<Fixtures & { faults: string[] }>({
  // eslint-disable-next-line no-empty-pattern
  expectedFaults: ({}, provide) => provide([]),
  faults: [
    async ({ context, expectedFaults }, provide) => {
      const faults: string[] = [];
      watch(context, faults);
      await provide(faults);
      expect(faults.filter((fault) => !expectedFaults.some((pattern) => pattern.test(fault)))).toEqual([]);
    },
    { auto: true },
  ],
  freshPage: async ({ browser, faults }, provide) => {
    const context = await browser.newContext();
    watch(context, faults);
    await provide(await context.newPage());
    await context.close();
  },
});

/** Waits until the editor is up and the text on show has been checked. */
export async function checked(page: Page): Promise<void> {
  await expect(page.locator('.editor[data-ready="true"]')).toBeAttached();
  await expect(page.locator('.problems[aria-busy="false"]')).toBeAttached();
}

export async function editorText(page: Page): Promise<string> {
  await checked(page);
  // A change of page may have taken that editor away since.
  const read = await page.waitForFunction(() => window.varianceLabEditor && [window.varianceLabEditor.getValue()]);
  return (await read.jsonValue())![0];
}

/** Replaces the text as one paste over a selection of everything would. */
export async function setEditorText(page: Page, text: string): Promise<void> {
  await checked(page);
  await page.evaluate((text) => {
    const editor = window.varianceLabEditor!;
    editor.pushUndoStop();
    editor.executeEdits('test', [{ range: editor.getModel()!.getFullModelRange(), text }]);
    editor.pushUndoStop();
  }, text);
  await checked(page);
}

/** Focuses the editor with the cursor `shift` characters into the first occurrence of `snippet`. */
export async function placeCursor(page: Page, snippet: string, shift = 0): Promise<void> {
  const offset = (await editorText(page)).indexOf(snippet);
  expect(offset, `the editor holds "${snippet}"`).toBeGreaterThanOrEqual(0);
  await page.evaluate((offset) => {
    const editor = window.varianceLabEditor!;
    const position = editor.getModel()!.getPositionAt(offset);
    editor.setPosition(position);
    editor.revealPosition(position);
    editor.focus();
  }, offset + shift);
}

export async function openPlayground(page: Page, code?: string): Promise<void> {
  await page.goto('#/playground');
  await (code === undefined ? checked(page) : setEditorText(page, code));
}

/** Brings a panel to the front and gives its content. */
export async function openPanel(page: Page, name: string): Promise<Locator> {
  await page.getByRole('tab', { name, exact: true }).click();
  return page.getByRole('tabpanel', { name, exact: true });
}

export function problemRows(page: Page): Locator {
  return page.locator('.problem');
}
