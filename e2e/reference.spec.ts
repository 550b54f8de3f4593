import { editorText, expect, openPlayground, problemRows, test } from './fixtures';

test('a problem links to its page, and the page to its lesson', async ({ page }) => {
  await openPlayground(page, 'fun pad(list: MutableList<*>) { list.add("straw") }');
  await problemRows(page).getByRole('link', { name: 'Read more' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('A projection rules out this call');
  await page.getByRole('link', { name: /Learn it in chapter/ }).click();
  await expect(page).toHaveURL(/#\/lesson\/out-projection$/);
});

test('an example of the cheat sheet opens as a whole program, with the error that it marks', async ({ page }) => {
  await page.goto('#/reference');
  await page.getByRole('button', { name: 'Open in the playground' }).first().click();
  expect(await editorText(page)).toContain('class Box<T>');
  await expect(page.locator('.problem-error')).toHaveText([/Line 3/]);
});

test('search finds a message in its old wording, and Back returns to the results', async ({ page }) => {
  await page.goto('#/reference');
  const box = page.getByRole('searchbox');
  const results = page.getByRole('list', { name: 'Results' }).getByRole('link');
  await box.fill("Out-projected type 'Array<out Any>' prohibits the use of 'fun set(index: Int, value: T): Unit'");
  await results.first().click();
  await expect(page).toHaveTitle(/MEMBER_PROJECTED_OUT/);
  await page.goBack();
  await expect(results.first()).toContainText('Matches your message');

  await box.fill('wildcards');
  await results.filter({ hasText: 'Cheat sheet' }).first().click();
  await expect(page.getByRole('heading', { name: "Java's wildcards" })).toBeInViewport();
  await box.fill('qqqqzzzz');
  await expect(page.getByText('Nothing matches that')).toBeVisible();
});
