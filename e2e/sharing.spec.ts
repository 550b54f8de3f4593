import { createHash } from 'node:crypto';
import type { Page } from '@playwright/test';
import { encodePayload } from '../src/sharing/permalink';
import {
  checked,
  editorText,
  expect,
  openPanel,
  openPlayground,
  placeCursor,
  problemRows,
  setEditorText,
  test,
} from './fixtures';
import { INVARIANT_BOX } from './programs';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const storage = (page: Page) => page.evaluate(() => ({ ...localStorage }));
const linkTo = (code: string) => `#/s/${encodePayload({ code })}`;

async function share(page: Page): Promise<string> {
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('Link copied')).toBeVisible();
  return clipboard(page);
}

async function embedSnippet(page: Page, readOnly: boolean): Promise<string> {
  await share(page);
  await page.getByRole('tab', { name: 'Embed' }).click();
  await page.getByLabel('Read-only').setChecked(readOnly);
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByText('Embed code copied')).toBeVisible();
  return clipboard(page);
}

/** Puts the snippet in a page of the same site, where the frame could reach the reader's storage. */
async function visitBlog(page: Page, snippet: string) {
  await page.route('**/blog.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="icon.svg">${snippet}` }),
  );
  await page.goto('blog.html');
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('.editor[data-ready="true"]')).toBeVisible();
  return frame;
}

test('a link carries the code, the cursor and the panel to another visitor, through a chat', async ({
  page,
  freshPage,
}) => {
  const code = `${INVARIANT_BOX}// größe 箱 📦 עברית\n`;
  await openPlayground(page, code);
  await placeCursor(page, 'Box<Dog>');
  await openPanel(page, 'Members');
  const link = await share(page);

  await freshPage.goto(`${link.replace('#', '?fbclid=1#')}).`);
  expect(await editorText(freshPage)).toBe(code);
  await expect(problemRows(freshPage).first()).toContainText('Line 4');
  await expect(freshPage.getByRole('tabpanel', { name: 'Members' })).toContainText('Box<Dog>');
});

test('a link to a lesson opens that lesson, and leaves the visitor’s own alone', async ({ page }) => {
  await page.goto('./');
  await setEditorText(page, 'class Sent');
  const [lessonUrl, title] = [page.url(), await page.getByRole('heading', { level: 1 }).innerText()];
  const link = await share(page);
  await page.keyboard.press('Escape');
  await setEditorText(page, 'class Mine');

  await page.goto(link);
  await expect.poll(() => editorText(page)).toBe('class Sent');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  await setEditorText(page, 'class Edited');
  await page.goto(lessonUrl);
  await expect.poll(() => editorText(page)).toBe('class Mine');
});

test('edits to a link survive a reload, and reach the playground only when asked to', async ({ page }) => {
  await openPlayground(page, 'class Mine');
  const saved = await storage(page);
  await page.goto(linkTo('class Sent'));
  await expect.poll(() => editorText(page)).toBe('class Sent');
  await setEditorText(page, 'class Edited');
  await expect.poll(() => page.evaluate(() => history.state)).toEqual({ editedCode: 'class Edited' });
  await page.reload();
  expect(await editorText(page)).toBe('class Edited');
  expect(await storage(page)).toMatchObject(saved);

  await page.getByRole('button', { name: 'Copy to my playground' }).click();
  await expect(page).toHaveTitle(/^Playground/);
  expect(await editorText(page)).toBe('class Edited');
  expect(Object.values(await storage(page)).join()).toContain('class Mine');
});

test('a cut-off link gets a clear message and a working page', async ({ page }) => {
  await page.goto(linkTo(INVARIANT_BOX).slice(0, -12));
  await expect(page.getByRole('heading', { name: 'This link is cut off or damaged' })).toBeVisible();
  await page.getByRole('link', { name: 'Open the playground' }).click();
  await checked(page);
});

test('Share warns of a long link, and copies Markdown', async ({ page }) => {
  const noise = Array.from(
    { length: 60 },
    (_, line) => `// ${createHash('sha256').update(String(line)).digest('hex')}`,
  );
  await openPlayground(page, INVARIANT_BOX + noise.join('\n'));
  const link = await share(page);
  await expect(page.getByText(/some chat and mail apps cut links/)).toBeVisible();

  await page.getByRole('tab', { name: 'Markdown' }).click();
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByText('Markdown copied')).toBeVisible();
  const post = await clipboard(page);
  expect(post).toContain(`\`\`\`kotlin\n${INVARIANT_BOX}`);
  expect(post).toContain('Line 4, error RETURN_TYPE_MISMATCH');
  expect(post).toContain(`(${link})`);
});

test('an embed can be edited and opened in full, and stores nothing', async ({ page, context }) => {
  await openPlayground(page, INVARIANT_BOX);
  const snippet = await embedSnippet(page, false);
  const saved = await storage(page);
  const frame = await visitBlog(page, snippet);
  await expect(frame.locator('.problem').first()).toContainText('Line 4');
  await expect(frame.getByRole('tabpanel', { name: 'Diagram' })).toContainText('Box<Animal>');

  await frame.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('// mine');
  const opening = context.waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in Variance Lab' }).click();
  expect(await editorText(await opening)).toBe(`${INVARIANT_BOX}// mine`);
  expect(await storage(page)).toEqual(saved);
});

test('a read-only embed cannot be edited', async ({ page }) => {
  await openPlayground(page, INVARIANT_BOX);
  const frame = await visitBlog(page, await embedSnippet(page, true));
  await frame.locator('.view-lines').click();
  await page.keyboard.type('x');
  await expect(frame.locator('.monaco-editor-overlaymessage')).toBeVisible();
  expect(await page.frames()[1].evaluate(() => window.varianceLabEditor!.getValue())).toBe(INVARIANT_BOX);
});
