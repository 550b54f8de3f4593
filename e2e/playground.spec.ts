import { readdirSync, readFileSync } from 'node:fs';
import { checked, editorText, expect, openPlayground, placeCursor, problemRows, setEditorText, test } from './fixtures';
import { INVARIANT_BOX } from './programs';

test('errors come and go as the learner types, and the list jumps to the line', async ({ page }) => {
  await openPlayground(page, INVARIANT_BOX);
  await expect(problemRows(page).first()).toContainText('Line 4');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(page.locator('.gutter-error')).toHaveCount(1);

  await placeCursor(page, 'open');
  await page.getByRole('button', { name: /Line 4/ }).click();
  await expect.poll(() => page.evaluate(() => window.varianceLabEditor!.hasTextFocus())).toBe(true);
  expect(await page.evaluate(() => window.varianceLabEditor!.getPosition()!.lineNumber)).toBe(4);

  await placeCursor(page, '<T>', 1);
  await page.keyboard.type('out ');
  await expect(page.locator('.problems-status')).toHaveText('Compiles');
  await expect(page.locator('.squiggly-error, .gutter-error')).toHaveCount(0);
});

test('`out` and `in` have their own colours in both themes', async ({ page }) => {
  await openPlayground(page, 'interface Pipe<in A, out B>');
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    for (const word of ['in', 'out']) {
      const color = await page.evaluate((word) => {
        document.head.style.color = `var(--${word})`;
        return getComputedStyle(document.head).color;
      }, word);
      await expect(page.locator('.view-line').getByText(word, { exact: true })).toHaveCSS('color', color);
    }
  }
});

test('what cannot be checked is grey, and is no pass', async ({ page }) => {
  await openPlayground(page, 'import java.nio.file.Path\n\nfun name(path: Path) = path.fileName\n');
  await expect(page.locator('.problems-status')).toContainText('No verdict');
  await expect(page.locator('.squiggly-unsupported').first()).toBeVisible();
  await expect(page.locator('.squiggly-error, .problems-valid')).toHaveCount(0);
});

test('follow-on errors fold under their cause', async ({ page }) => {
  await openPlayground(page, 'fun main() {\n    val items = listOf(missing)\n}\n');
  await expect(problemRows(page).filter({ visible: true })).toHaveCount(1);
  await page.getByText(/caused by this one/).click();
  await expect(problemRows(page).nth(1)).toBeVisible();
});

test('a lesson can be read before Monaco arrives, and nothing moves when it does', async ({ page }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/MonacoEditor*.js', (route) => released.then(() => route.continue()));
  await page.goto('#/lesson/out', { waitUntil: 'commit' });
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  const places = () =>
    Promise.all(
      [page.getByRole('heading', { level: 1 }), page.locator('.editor').getByText('interface', { exact: true })].map(
        async (part) => {
          const box = await part.boundingBox();
          return box && [Math.round(box.x), Math.round(box.y)];
        },
      ),
    );
  await page.evaluate(() => document.fonts.ready);
  const before = await places();
  release();
  await checked(page);
  await expect.poll(places).toEqual(before);
});

test('every example is in the menu, and is rejected just where it says so', async ({ page }) => {
  await openPlayground(page);
  for (const name of readdirSync('examples')) {
    const code = readFileSync(`examples/${name}`, 'utf8');
    await page.getByRole('button', { name: 'Examples' }).click();
    await page
      .getByRole('menuitem', { name: code.slice(3, code.indexOf('\n')) })
      .first()
      .click();
    expect(await editorText(page)).toBe(code);
    const marked = code
      .split('\n')
      .flatMap((line, index) => (line.endsWith('// rejected') ? [`Line ${index + 1}`] : []));
    const lines = page.locator(':is(.problem-error, .problem-unsupported) .problem-line');
    await expect.poll(async () => [...new Set(await lines.allTextContents())], name).toEqual(marked);
  }
});

test('an example never costs the learner their code', async ({ page }) => {
  const openExample = async () => {
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('menuitem', { name: /^Erasure/ }).click();
  };
  await openPlayground(page, 'class Mine');
  await openExample();
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await editorText(page)).toBe('class Mine');

  await openExample();
  await page.reload();
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Set-aside work' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Open' }).click();
  await expect.poll(() => editorText(page)).toBe('class Mine');
});

test('code, theme and pane sizes survive a reload', async ({ page }) => {
  await openPlayground(page, 'class Mine');
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  const width = async () => Math.round((await page.getByRole('region', { name: 'Panels' }).boundingBox())!.width);
  const before = await width();
  await page.getByRole('separator', { name: 'Resize the code' }).press('ArrowLeft');
  await expect.poll(width).toBeGreaterThan(before);
  const resized = await width();

  await page.reload();
  expect(await editorText(page)).toBe('class Mine');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await width()).toBe(resized);
});

test('undo survives a change to the narrow layout', async ({ page }) => {
  await openPlayground(page, 'class First');
  await setEditorText(page, 'class Second');
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(page.getByRole('tab', { name: 'Explore' })).toBeVisible();
  await placeCursor(page, 'Second');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await editorText(page)).toBe('class First');
});

test('markup in code stays text, under a policy without eval', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await openPlayground(page, `val a = \`${markup}\`\n`);
  await expect(problemRows(page).first()).toContainText(markup);
  await placeCursor(page, 'img');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press('ControlOrMeta+i');
  await expect(page.locator('.monaco-hover').filter({ visible: true })).toContainText(markup);
  await expect(page.locator('img')).toHaveCount(0);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toMatch(/unsafe-eval|script-src/);
});

test('an unknown address says so, and leads on', async ({ page }) => {
  await page.goto('#/no/such/place');
  await expect(page).toHaveTitle('Not found · Variance Lab');
  await page.getByRole('link', { name: 'Open the playground' }).click();
  await checked(page);
  await expect(page).toHaveTitle('Playground · Variance Lab');
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'There is no such page' })).toBeVisible();
});
