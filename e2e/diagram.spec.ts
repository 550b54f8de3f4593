import { readFile } from 'node:fs/promises';
import { editorText, expect, openPanel, openPlayground, placeCursor, setEditorText, test } from './fixtures';

const ANIMALS = 'open class Animal\nclass Dog : Animal()\n';
const PRODUCER = `${ANIMALS}interface Producer<T> { fun produce(): T }
fun widen(dogs: Producer<Dog>): Producer<Animal> = dogs
`;

const node = (panel, label) =>
  panel.getByRole('button', { name: new RegExp(`^${label.replace(/[*?]/g, '\\$&')}(,|$)`) });
const genericArrow = (panel) =>
  panel
    .getByRole('group', { name: /^Inside/ })
    .locator('.diagram-edge')
    .first();

async function openDiagram(page, code) {
  await openPlayground(page, code);
  return openPanel(page, 'Diagram');
}

test('the switch edits the declaration, turns the arrow, and can be undone', async ({ page }) => {
  const panel = await openDiagram(page, PRODUCER);
  await expect(genericArrow(panel)).toHaveAttribute('data-arrow', 'crossed');
  await expect(node(panel, 'Producer<Dog>')).toHaveAttribute('data-pair', 'rejected');

  await panel.getByRole('radio', { name: 'out', exact: true }).click();
  await expect(genericArrow(panel)).toHaveAttribute('data-arrow', 'kept');
  expect(await editorText(page)).toContain('Producer<out T>');
  await panel.getByRole('radio', { name: 'in', exact: true }).click();
  await expect(genericArrow(panel)).toHaveAttribute('data-arrow', 'reversed');

  await placeCursor(page, 'Producer');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(genericArrow(panel)).toHaveAttribute('data-arrow', 'kept');
});

test('the last good diagram stays, dimmed, while the code is half typed', async ({ page }) => {
  const panel = await openDiagram(page, PRODUCER);
  await expect(node(panel, 'Producer<Dog>')).toBeVisible();
  await setEditorText(page, `${ANIMALS}interface Prod<`);
  await expect(panel.getByText('half typed')).toBeVisible();
  await expect(node(panel, 'Producer<Dog>')).toBeVisible();
  await expect(panel.locator('.diagram-svg')).toHaveCSS('opacity', '0.4');
});

test('it follows the cursor to a projection', async ({ page }) => {
  const panel = await openDiagram(page, `${PRODUCER}fun count(all: MutableList<out Animal>) {}`);
  await placeCursor(page, 'MutableList');
  await expect(panel.getByRole('radio', { name: 'Projections' })).toBeChecked();
  await expect(node(panel, 'MutableList<*>')).toBeVisible();
  await panel.getByRole('radio', { name: 'Classes' }).click();
  await panel.getByRole('checkbox').check();
  await expect(node(panel, 'Nothing')).toBeVisible();
});

test('two nodes picked by keyboard, or two typed types, get a derivation', async ({ page }) => {
  const panel = await openDiagram(page, PRODUCER);
  await node(panel, 'Dog').focus();
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(panel.locator('.why-summary')).toContainText('A Dog can be used as an Animal');

  await panel.getByRole('textbox', { name: 'This type' }).fill('List<Dog>');
  await panel.getByRole('textbox', { name: 'That type' }).fill('List<Wolf>');
  await expect(panel.getByText('There is no type named Wolf')).toBeVisible();
  await panel.getByText('The diagram as text').click();
  await expect(panel.getByText('Neither Producer<Dog> nor Producer<Animal> is a subtype of the other.')).toBeVisible();
});

test('thirty classes fit the pane, and it zooms and pans', async ({ page }) => {
  const classes = Array.from({ length: 29 }, (_, i) => `open class Kind${i + 1} : Kind${Math.floor(i / 5)}()`);
  const panel = await openDiagram(page, `open class Kind0\n${classes.join('\n')}\ninterface Box<out T>`);
  await expect(panel.locator('.diagram-node')).toHaveCount(60);
  const viewport = panel.locator('.diagram-viewport');
  const overflow = () => viewport.evaluate((element) => element.scrollWidth - element.clientWidth);
  expect(await overflow()).toBe(0);
  await panel.getByRole('button', { name: 'Zoom in' }).click();
  await expect.poll(overflow).toBeGreaterThan(0);

  const { x, y } = await viewport.boundingBox();
  await page.mouse.move(x + 4, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 4, y + 50, { steps: 3 });
  await page.mouse.up();
  expect(await viewport.evaluate((element) => element.scrollTop)).toBeGreaterThan(100);
  await panel.getByRole('button', { name: 'Fit to the pane' }).click();
  await expect.poll(overflow).toBe(0);
});

test('it saves SVG, in which markup in a name stays text, and PNG', async ({ page }) => {
  const panel = await openDiagram(
    page,
    PRODUCER.replaceAll('Dog', '`a&b onload="x"`').replaceAll('Producer', 'script'),
  );
  const save = async (format) => {
    await panel.getByRole('button', { name: 'Save the diagram' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: `Save as ${format}` }).click();
    return readFile(await (await download).path());
  };
  const svg = (await save('SVG')).toString();
  const parsed = await page.evaluate((svg) => {
    const { documentElement: root } = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return { text: root.textContent, stray: root.querySelectorAll('parsererror, script, [onload], [class]').length };
  }, svg);
  expect(parsed).toEqual({ text: expect.stringContaining('script<a&b onload="x">'), stray: 0 });
  expect((await save('PNG')).subarray(1, 4).toString()).toBe('PNG');
});

test('its selection travels in a link', async ({ page, freshPage }) => {
  const panel = await openDiagram(page, `${PRODUCER}interface Consumer<in T>`);
  await panel.getByRole('combobox', { name: 'Generic type' }).selectOption('Consumer');
  await panel.getByRole('checkbox').check();
  await page.getByRole('button', { name: 'Share' }).click();
  await freshPage.goto(await page.getByRole('dialog').getByRole('textbox').first().inputValue());
  await expect(node(freshPage, 'Consumer<Nothing>')).toBeVisible();
});

test('with nothing to draw, it says what to do', async ({ page }) => {
  const panel = await openDiagram(page, 'fun main() {}');
  await expect(panel.getByText('Declare a class')).toBeVisible();
});
