import type { Page } from '@playwright/test';
import { readCourse } from '../src/course/build/read-course';
import { checked, editorText, expect, problemRows, setEditorText, test } from './fixtures';

const { chapters, lessons } = readCourse('lessons');
const lessonOf = (id: string) => lessons.find(({ lesson }) => lesson.id === id)!.lesson;

const pane = (page: Page) => page.getByRole('region', { name: 'Lesson' });
const button = (page: Page, name: string) => pane(page).getByRole('button', { name, exact: true });
const completion = (page: Page) => page.getByRole('heading', { name: 'Lesson complete' });
const judged = (page: Page) => expect(page.locator('.goals[aria-busy="false"]')).toBeAttached();

async function open(page: Page, id: string) {
  await page.goto(`#/lesson/${id}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(lessonOf(id).title);
  await checked(page);
}

// A few chapters share a page, since starting the editor costs more than a lesson does.
for (let first = 0; first < chapters.length; first += 4) {
  const part = chapters.slice(first, first + 4).flatMap((chapter) => chapter.lessons);
  test(`every lesson of chapters ${first + 1} to ${Math.min(first + 4, chapters.length)} can be completed`, async ({
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open(page, part[0].id);
    for (const { id } of part) {
      const { title, prediction, solution } = lessonOf(id);
      await test.step(id, async () => {
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
        if (prediction) {
          await page
            .locator('.choice')
            .nth(prediction.choices.findIndex(({ reply }) => !reply))
            .press('Enter');
          await expect(page.locator('.lesson-reply')).toContainText('Right');
        }
        await judged(page);
        await expect(completion(page)).toBeHidden();
        await setEditorText(page, solution);
        await expect(completion(page)).toBeVisible();
        await page.locator('.lesson-continue').press('Enter');
      });
    }
    await page.goto('#/course');
    await expect(page.getByText(`${part.length} of ${lessons.length} lessons done`)).toBeVisible();
  });
}

test('a first visit asks for a prediction before it shows the error, and answers a wrong one', async ({ page }) => {
  await page.goto('');
  await expect(page).toHaveURL(new RegExp(`#/lesson/${lessons[0].lesson.id}$`));
  await checked(page);
  await expect(problemRows(page)).toHaveCount(0);
  await expect(page.locator('.squiggly-error')).toHaveCount(0);

  await button(page, 'Yes').click();
  await expect(page.locator('.lesson-reply')).toContainText('might be a Cat');
  await expect(problemRows(page)).toHaveCount(1);
  await expect(page.locator('.squiggly-error').first()).toBeAttached();

  await page.locator('.lesson-mention', { hasText: /^Dog$/ }).last().hover();
  await expect(page.locator('.mark-focus').first()).toBeAttached();
});

test('the types in a passage share one tab stop, and light up by keyboard', async ({ page }) => {
  await open(page, 'dog-is-an-animal');
  const mentions = pane(page).locator('.lesson-mention');
  const lit = pane(page).locator('.lesson-mention[data-lit="true"]');
  const skip = button(page, 'Skip the prediction');
  await skip.focus();
  await page.keyboard.press('Shift+Tab');
  await expect(mentions.first()).toBeFocused();
  await expect(lit.first()).toHaveText('Dog');

  await page.keyboard.press('ArrowRight');
  await expect(mentions.nth(1)).toBeFocused();
  await expect(lit.first()).toHaveText('Animal');
  await expect(page.locator('.diagram-node[data-lit]')).toHaveAccessibleName('Animal');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(mentions.last()).toBeFocused();
  await page.keyboard.press('ArrowRight');

  await page.keyboard.press('Tab');
  await expect(skip).toBeFocused();
  await expect(lit).toHaveCount(0);

  // The type that holds the stop leaves the code.
  await setEditorText(page, 'open class Animal');
  await expect(pane(page).locator('.prose').first().locator('[tabindex="0"]')).toHaveText('Animal');
});

test('skipping the prediction shows the error, but its quick fix waits for an answer', async ({ page }) => {
  const fix = page.getByRole('button', { name: 'Fix', exact: true });
  const note = pane(page).getByText('Quick fixes appear once you have answered.');
  await open(page, 'add-all');
  await button(page, 'Skip the prediction').click();
  await expect(note).toBeVisible();
  await expect(page.getByRole('button', { name: 'Break it' })).toBeVisible();
  await expect(fix).toHaveCount(0);

  await button(page, 'No').press('Enter');
  await expect(note).toBeHidden();
  await fix.click();
  await page.getByRole('menuitem', { name: 'as List<T>' }).click();
  await expect(completion(page)).toBeVisible();
});

test('a cast and a deleted line do not pass, and the pane says why', async ({ page }) => {
  const { start } = lessonOf('out');
  await open(page, 'out');
  await setEditorText(page, start.replace('= dogs', '= dogs as Producer<Animal>'));
  await expect(page.locator('.lesson-objection')).toContainText('A cast overrules');

  await setEditorText(page, start.replace(/.*animals.*\n/g, ''));
  await expect(page.locator('.goal[data-met="true"]')).toHaveCount(2);
  await page.locator('.goal[data-met="false"] summary').click();
  await expect(page.locator('.goal-detail')).toContainText('has to compile');
  await expect(completion(page)).toBeHidden();
});

test('hints come one at a time, the solution opens beside the code, and a reset can be undone', async ({ page }) => {
  const { start, solution } = lessonOf('out');
  const own = `${start}// mine\n`;
  await open(page, 'out');
  await setEditorText(page, own);
  for (const count of [1, 2]) {
    await button(page, 'Hint').click();
    await expect(page.locator('.lesson-hint')).toHaveCount(count);
  }
  await expect(button(page, 'Hint')).toBeDisabled();

  await button(page, 'Reset').click();
  await expect.poll(() => editorText(page)).toBe(start);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => editorText(page)).toBe(own);

  await button(page, 'Solution').click();
  await expect.poll(() => editorText(page)).toBe(solution);
  await judged(page);
  await expect(completion(page)).toBeHidden();
  await button(page, 'Use it').click();
  await expect(completion(page)).toBeVisible();
});

test('code and progress survive Back, Forward and a reload, and the course resumes', async ({ page }) => {
  const [first, second] = lessons.map(({ lesson }) => lesson);
  await open(page, first.id);
  await setEditorText(page, first.solution);
  await expect(completion(page)).toBeVisible();
  await page.getByRole('link', { name: 'Next lesson' }).click();
  await expect.poll(() => editorText(page)).toBe(second.start);

  await page.goBack();
  await expect.poll(() => editorText(page)).toBe(first.solution);
  await page.reload();
  await expect(completion(page)).toBeVisible();
  await page.goForward();
  await expect(page).toHaveTitle(`${second.title} · Variance Lab`);

  await page.getByRole('link', { name: 'Course', exact: true }).click();
  await page.getByRole('link', { name: 'Resume' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(second.title);
  await page.goto('#/lesson/no-such-lesson');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('There is no such lesson');
});

test('progress moves to another browser in a file, and a bad file changes nothing', async ({
  page,
  freshPage,
}, info) => {
  const { solution } = lessonOf('in');
  await open(page, 'in');
  await setEditorText(page, solution);
  await expect(completion(page)).toBeVisible();
  await page.goto('#/course');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export progress' }).click();
  await (await download).saveAs(info.outputPath('progress.json'));

  await freshPage.goto(page.url());
  const input = freshPage.locator('.course-transfer input');
  await input.setInputFiles({ name: 'notes.json', mimeType: 'application/json', buffer: Buffer.from('{"a": 1}') });
  await expect(freshPage.getByText('This is not a progress file. Nothing was changed.')).toBeVisible();
  await expect(freshPage.getByText(`0 of ${lessons.length} lessons done`)).toBeVisible();

  await input.setInputFiles(info.outputPath('progress.json'));
  await expect(freshPage.getByText(`1 of ${lessons.length} lessons done`)).toBeVisible();
  await freshPage.getByRole('link', { name: lessonOf('in').title }).click();
  expect(await editorText(freshPage)).toBe(solution);
});
