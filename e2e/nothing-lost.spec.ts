import type { Page, Worker } from '@playwright/test';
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

async function workerNamed(page: Page, name: string): Promise<Worker> {
  const names = await Promise.all(page.workers().map((worker) => worker.evaluate(() => self.name)));
  return page.workers()[names.indexOf(name)];
}

/** The worker will spin for ever in place of its next answer. */
async function hang(worker: Worker): Promise<void> {
  await worker.evaluate(() => {
    self.postMessage = () => {
      for (;;);
    };
  });
}

test('two tabs never erase each other’s work', async ({ page, context }) => {
  const other = await context.newPage();
  await openPlayground(other);
  await openPlayground(page, 'class First');
  await expect.poll(() => editorText(other)).toBe('class First');

  await setEditorText(other, 'class Second');
  await expect(page.getByText(/also changed in another tab/)).toBeVisible();
  expect(await editorText(page)).toBe('class First');
  await setEditorText(page, 'class Third');
  await other.close();

  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByRole('dialog').locator('pre')).toHaveText(['class Second', 'class First']);
  await page.reload();
  expect(await editorText(page)).toBe('class Third');
});

test('full storage gives a warning and a working app', async ({ page }) => {
  await openPlayground(page);
  await page.evaluate(() => {
    for (let size = 1 << 22, index = 0; size > 0; index++) {
      try {
        localStorage.setItem(`filler ${index}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await setEditorText(page, INVARIANT_BOX);
  await expect(page.getByText(/storage is full/)).toBeVisible();
  await expect(problemRows(page).first()).toContainText('Line 4');

  await page.evaluate(() => localStorage.clear());
  await setEditorText(page, 'class SavedAgain');
  await expect(page.getByText(/storage is full/)).toBeHidden();
});

test('blocked storage gives a warning and a working app', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await openPlayground(page, INVARIANT_BOX);
  await expect(page.getByText(/blocks storage/)).toBeVisible();
  await page.getByRole('link', { name: 'Course', exact: true }).click();
  await expect(page.locator('.editor')).toHaveCount(0);
  await page.goBack();
  expect(await editorText(page)).toBe(INVARIANT_BOX);
});

for (const [message, stored] of [
  ['could not be read', '{"version":1,"data":"class Cut'],
  ['from a newer Variance Lab', '{"version":99,"data":{"files":["class Later"]}}'],
]) {
  test(`saved data is set aside when it ${message.startsWith('from') ? 'is ' : ''}${message}`, async ({ page }) => {
    await page.goto('#/nowhere');
    await page.evaluate((stored) => localStorage.setItem('variance-lab:code/playground', stored), stored);
    await openPlayground(page, 'class Afresh');
    await expect(page.getByText(message)).toBeVisible();
    await page.getByRole('button', { name: 'Review' }).click();
    await expect(page.getByRole('dialog').locator('pre')).toHaveText(stored);
  });
}

test('a worker that crashes is restarted', async ({ page, expectedFaults }) => {
  expectedFaults.push(/on purpose/);
  await openPlayground(page, 'class Fine');
  const worker = await workerNamed(page, 'checker');
  const closing = worker.waitForEvent('close');
  await worker.evaluate(() => void setTimeout(() => reportError(new Error('on purpose')), 100));
  await closing;
  await setEditorText(page, INVARIANT_BOX);
  await expect(problemRows(page).first()).toContainText('Line 4');
});

test('a worker that hangs is restarted, and meanwhile no older result is shown', async ({ page }) => {
  await openPlayground(page, INVARIANT_BOX);
  await placeCursor(page, '<T>', 1);
  await hang(await workerNamed(page, 'checker'));
  await page.keyboard.insertText('out ');
  await expect(page.locator('.problems-status')).toHaveText('Checking…');
  await expect(page.locator('.problem, .squiggly-error, .gutter-error')).toHaveCount(0);
  await expect(page.locator('.problems-status')).toHaveText('Compiles');
});

test('a search for fixes that never ends holds up no check', async ({ page }) => {
  await openPlayground(page, INVARIANT_BOX);
  await expect(page.getByRole('button', { name: 'Fix' }).first()).toBeVisible();
  const searcher = await workerNamed(page, 'searcher');
  await searcher.evaluate(() => {
    self.postMessage = () => console.info('searching');
  });
  const searching = page.waitForEvent('console', (message) => message.text() === 'searching');
  await setEditorText(page, `\n${INVARIANT_BOX}`);
  await searching;
  await setEditorText(page, 'class Fine');
  await expect(page.locator('.problems-status')).toHaveText('Compiles');
});

test('a checker that cannot load gives no verdict, and can be tried again', async ({
  page,
  context,
  expectedFaults,
}) => {
  expectedFaults.push(/ERR_FAILED/);
  await context.route('**/service.worker*', (route) => route.abort());
  await openPlayground(page, INVARIANT_BOX);
  await expect(page.locator('.problems-status')).toContainText('No verdict');
  await context.unrouteAll();
  await page.getByRole('region', { name: 'Problems' }).getByRole('button', { name: 'Try again' }).click();
  await expect(problemRows(page).first()).toContainText('Line 4');
});

test('a panel that throws leaves the editor standing', async ({ page, expectedFaults }) => {
  expectedFaults.push(/on purpose/);
  await page.route('**/MembersPanel*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("on purpose")' }),
  );
  await openPlayground(page, 'class Fine');
  await expect(await openPanel(page, 'Members')).toContainText('The Members panel ran into a problem');
  await setEditorText(page, INVARIANT_BOX);
  await checked(page);
  await expect(await openPanel(page, 'Diagram')).toContainText('Box<Animal>');
});
