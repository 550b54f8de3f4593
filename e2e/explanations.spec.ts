import AxeBuilder from '@axe-core/playwright';
import { expect, openPanel, openPlayground, placeCursor, problemRows, test } from './fixtures';

const CODE = `open class Animal
class Dog : Animal()
class Cat : Animal()
class Box<T>(var item: T) {
    fun put(next: T) {}
    fun each(action: (T) -> Unit) {}
}
fun <E> fill(box: Box<E>, value: E) {}

fun demo(dogs: Box<Dog>) {
    val animals: Box<Animal> = dogs
    val view: Box<out Animal> = dogs
    val pets = listOf(Dog(), Cat())
    fill(dogs, Cat())
}
`;

test.beforeEach(({ page }) => openPlayground(page, CODE));

test('Why? opens from a problem, unfolds, and marks the source of a step', async ({ page }) => {
  await problemRows(page).first().getByRole('button', { name: 'Why?' }).click();
  const panel = page.getByRole('tabpanel', { name: 'Why?' });
  await expect(panel.locator('.why-summary')).toContainText('T is invariant in Box');
  const step = panel.getByText('both gives and takes');
  await step.hover();
  await expect(page.locator('.mark-focus')).toHaveCount(1);
  await panel.getByRole('button', { name: 'because' }).first().click();
  await expect(step).toBeHidden();
});

test('Why? explains an accepted value', async ({ page }) => {
  const panel = await openPanel(page, 'Why?');
  await placeCursor(page, 'val view');
  await expect(panel.locator('.why-summary')).toContainText('A Box<Dog> can be used as a Box<out Animal>');
});

test('the uses of a type parameter are marked in the editor and traced in Why?', async ({ page }) => {
  const panel = await openPanel(page, 'Why?');
  await placeCursor(page, 'T>');
  await expect(page.locator('.mark-label')).toHaveText([/both/, /in/, /out/]);
  await expect(panel.getByText('(in: a flip), so out')).toBeVisible();
  await placeCursor(page, 'fun demo');
  await expect(page.locator('.mark-label')).toHaveCount(0);
});

test('Members shows what a projection takes away', async ({ page }) => {
  const panel = await openPanel(page, 'Members');
  await placeCursor(page, 'Box<out Animal>');
  await expect(panel.getByRole('row', { name: /fun put/ })).toContainText('put(Nothing)Cannot be called');
  await expect(panel.getByText('Box<? extends Animal>')).toBeVisible();
});

test('Inference shows a solution, and a collision', async ({ page }) => {
  const panel = await openPanel(page, 'Inference');
  await placeCursor(page, 'listOf');
  await expect(panel.getByRole('heading', { name: 'T = Animal' })).toBeVisible();
  await placeCursor(page, 'fill(dogs');
  await expect(panel.getByText('collides')).toHaveCount(2);
});

test('each panel says what to do when the cursor is on nothing', async ({ page }) => {
  await placeCursor(page, '\n\nfun demo', 1);
  for (const name of ['Why?', 'Members', 'Inference']) {
    await expect((await openPanel(page, name)).getByText('Put the cursor on')).toBeVisible();
  }
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the filled panels have no axe violation in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const [name, snippet, content] of [
      ['Diagram', '= dogs', '.diagram[data-current=true] .diagram-note'],
      ['Why?', '= dogs', '.why-summary'],
      ['Why?', 'T>', '.why-cards'],
      ['Members', 'Box<out', '.members-note'],
      ['Inference', 'fill(dogs', '.why-tag'],
    ]) {
      await placeCursor(page, snippet);
      await expect((await openPanel(page, name)).locator(content).first()).toBeVisible();
      const axe = new AxeBuilder({ page })
        .include('[aria-label=Panels]')
        .withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa']);
      expect((await axe.analyze()).violations).toEqual([]);
    }
  });
}
