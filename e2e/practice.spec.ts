import { drillPath, type Drill } from '../src/course/drills/drill';
import { expect, test } from './fixtures';

const DRILLS: [Drill, string, string, RegExp][] = [
  [{ kind: 'assign', from: 'Box<Dog>', to: 'Box<Animal>' }, 'y', 'Not quite', /invariant/],
  [{ kind: 'write', target: 'Crate<in Fruit>', value: 'Orange', code: 'target.add(value)' }, 'y', 'Right', /Orange/],
  [
    { kind: 'read', source: 'Crate<in Orange>', code: 'source.last()', options: ['Any?', 'Orange'] },
    '2',
    'Not quite',
    /declares .*last\(\): T.*Any\? is not a subtype of Orange/,
  ],
  [{ kind: 'modifier', members: ['fun each(visit: (T) -> Unit)'] }, '2', 'Not quite', /parameter/],
];

test('each kind of drill opens from its link, is answered by key, and is explained', async ({ page }) => {
  for (const [drill, key, verdict, explanation] of DRILLS) {
    await page.goto(`#/practice/${drillPath({ level: 1, drill })}`);
    await expect(page.locator(`.drill[data-kind="${drill.kind}"]`)).toBeFocused();
    await page.keyboard.press(key);
    await expect(page.locator('.drill-result')).toContainText(verdict);
    await expect(page.locator('.drill-explanation')).toContainText(explanation);
  }
  await page.reload();
  await expect(page.locator('.practice-tally')).toContainText('Assignments0 of 1Writes1 of 1');

  await page.goto('#/practice/v1/cut-off');
  await page.getByRole('button', { name: 'Draw a new drill' }).click();
  await expect(page.locator('.drill')).toBeVisible();
});

test('drills follow one another at every level, and the address opens the same one elsewhere', async ({
  page,
  freshPage,
}) => {
  await page.goto('#/practice');
  const levels = page.getByRole('group', { name: 'Level' }).getByRole('button');
  for (const level of [2, 1, 0]) {
    await expect(page.locator('.drill')).toBeFocused();
    await levels.nth(level).click();
    await expect(levels.nth(level)).toHaveAttribute('aria-pressed', 'true');
    await expect(page.locator('.drill')).toBeFocused();
    await page.keyboard.press('1');
    await expect(page.getByRole('button', { name: 'Next' })).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await expect(page.locator('.drill')).toBeFocused();
  await freshPage.goto(page.url());
  await expect(freshPage.locator('.drill > .code-block')).toHaveText(
    await page.locator('.drill > .code-block').innerText(),
  );
});
