import AxeBuilder from '@axe-core/playwright';
import { editorText, expect, openPlayground, placeCursor, problemRows, test } from './fixtures';

const SHELTER = `open class Animal
class Dog : Animal()
class Cat : Animal()

class Basket<out T : Animal>(var pet: T)
`;

const CRATE = `open class Fruit
class Crate<T> {
    fun add(item: T) {}
    fun last(): T = TODO()
}
fun inspect(crate: Crate<out Fruit>, all: List<Fruit>) {
    val top = crate.last()
    
}
`;

const action = (page, id) => page.evaluate((id) => window.varianceLabEditor!.trigger('test', id, null), id);

test('a fix from the problems list says its cost, cures the error, and can be undone', async ({ page }) => {
  await openPlayground(page, SHELTER);
  await problemRows(page).getByRole('button', { name: 'Fix', exact: true }).click();
  const first = page.getByRole('menuitem').first();
  await expect(first).toContainText('pet can no longer be assigned');
  await first.click();
  await expect.poll(() => editorText(page)).toContain('(val pet: T)');
  await expect(problemRows(page)).toHaveCount(0);
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => editorText(page)).toBe(SHELTER);
});

test('the light bulb offers the same fixes', async ({ page }) => {
  await openPlayground(page, SHELTER);
  await placeCursor(page, 'pet: T', 5);
  await expect(
    page.locator('.monaco-editor [class*="light-bulb"], .monaco-editor [class*="lightbulb"]').first(),
  ).toBeVisible();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('can no longer be assigned');
  await page.keyboard.press('Enter');
  await expect.poll(() => editorText(page)).toContain('(val pet: T)');
});

test('pasted statements and curly quotes are repaired with one click each', async ({ page }) => {
  await openPlayground(page, 'val name\u00a0= “Rex”\nprintln(name)\n');
  await page.getByRole('button', { name: 'Repair all curly quotes and odd spaces' }).first().click();
  await expect.poll(() => editorText(page)).toBe('val name = "Rex"\nprintln(name)\n');
  await page.getByRole('button', { name: 'Wrap the statements in main' }).click();
  await expect.poll(() => editorText(page)).toBe('fun main() {\n    val name = "Rex"\n    println(name)\n}\n');
  await expect(problemRows(page)).toHaveCount(0);
});

test('Break it opens beside the code and crashes', async ({ page }) => {
  await openPlayground(page, SHELTER);
  await page.getByRole('button', { name: 'Break it' }).click();
  await expect.poll(() => editorText(page)).toContain('var pet: @UnsafeVariance T');
  await expect(page.getByRole('tabpanel', { name: 'Run', exact: true })).toContainText('ClassCastException');
  await page.reload();
  expect(await editorText(page)).toBe(SHELTER);
});

test('completion strikes out what a projection forbids, and parameter hints follow', async ({ page }) => {
  await openPlayground(page, CRATE);
  await placeCursor(page, 'last()\n    ', 11);
  await page.keyboard.type('crate.');
  const add = page.locator('.suggest-widget .monaco-list-row', { hasText: 'add(Nothing)' });
  await expect(add.locator('.monaco-icon-label')).toHaveClass(/deprecated/);
  await expect(page.locator('.suggest-widget')).toContainText('projected out');
  await page.keyboard.type('ad');
  await page.keyboard.press('Tab');
  await expect(page.locator('.parameter-hints-widget')).toContainText('add(item: Nothing)');
  await expect(page.locator('.parameter-hints-widget')).toContainText('Cannot be called');
  expect(await editorText(page)).toContain('crate.add()');
});

test('inferred types are shown in the code and on hover', async ({ page }) => {
  await openPlayground(page, CRATE);
  const line = page.locator('.view-line', { hasText: 'top' });
  await expect(line).toContainText(/top:\sFruit/);
  await placeCursor(page, 'List<', 1);
  await action(page, 'editor.action.showHover');
  await expect(page.locator('.monaco-hover:visible')).toContainText(/interface\sList<out\sE>/);
  await page.evaluate(() => window.varianceLabEditor!.getAction('toggle-inlay-hints')!.run());
  await expect(line).not.toContainText('Fruit');
});

test('markup in a name stays text in a hover', async ({ page }) => {
  await openPlayground(page, 'class `**a** ![b](c) $(zap)`<T>(val item: T)\n');
  await placeCursor(page, 'T>');
  await action(page, 'editor.action.showHover');
  const hover = page.locator('.monaco-hover:visible');
  await expect(hover).toContainText('**a** ![b](c) $(zap)');
  await expect(hover.locator('.markdown-hover').locator('img, strong, a')).toHaveCount(0);
});

test('go to definition moves within the file, and shows a library type as declared', async ({ page }) => {
  await openPlayground(page, CRATE);
  await placeCursor(page, 'crate.last', 7);
  await page.keyboard.press('F12');
  await expect.poll(() => page.evaluate(() => window.varianceLabEditor!.getPosition()!.lineNumber)).toBe(4);
  await placeCursor(page, 'List<', 1);
  await page.keyboard.press('F12');
  const dialog = page.getByRole('dialog', { name: 'kotlin.collections.List' });
  await expect(dialog).toContainText('fun contains(element: @UnsafeVariance E): Boolean');
  expect((await new AxeBuilder({ page }).include('.dialog').analyze()).violations).toEqual([]);
  await page.keyboard.press('Escape');
  expect(await editorText(page)).toBe(CRATE);
});
