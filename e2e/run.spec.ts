import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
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

const main = (...lines: string[]) => `fun main() {\n${lines.map((line) => `    ${line}\n`).join('')}}\n`;

const kennel = (widening: string) =>
  'open class Animal\nclass Cat : Animal()\nclass Dog : Animal() { fun bark() = println("Woof") }\n' +
  main('val dogs = mutableListOf(Dog())', widening, 'animals.add(Cat())', 'for (dog in dogs) dog.bark()');

const runButton = (page: Page) => page.getByRole('button', { name: 'Run', exact: true });
const panel = (page: Page) => page.getByRole('tabpanel', { name: 'Run' });
const output = (page: Page) => page.getByRole('region', { name: 'Program output' });
const cursorLine = (page: Page) => page.evaluate(() => window.varianceLabEditor!.getPosition()!.lineNumber);

async function runCode(page: Page, code: string) {
  await openPlayground(page, code);
  await runButton(page).click();
}

/** Slows the clocks of the idle run worker and of its watchdog, so that a slow machine cannot lose a race with them. */
async function stretchTimeLimit(page: Page) {
  const worker = page.workers().find((candidate) => candidate.url().includes('run.worker'))!;
  await worker.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() / 20;
  });
  await page.evaluate(() => {
    const original = setTimeout;
    Object.assign(window, {
      setTimeout: (action, ms = 0, ...args) => original(action, ms > 4000 ? ms * 20 : ms, ...args),
    });
  });
}

test('the interpreter loads on first use, and code from a link waits to be run', async ({ page }) => {
  await openPlayground(page, main('println("<b>bold</b>")'));
  await openPanel(page, 'Run');
  await expect(panel(page)).toContainText('See what the program does');
  expect(page.workers().filter((worker) => worker.url().includes('run.worker'))).toEqual([]);

  await placeCursor(page, 'println');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(output(page)).toHaveText('<b>bold</b>');
  await expect(panel(page)).toContainText('The program finished.');
  expect(await editorText(page)).toBe(main('println("<b>bold</b>")'));

  await page.reload();
  await openPanel(page, 'Run');
  await expect(panel(page)).toContainText('See what the program does');
});

test('a failed cast marks both lines, and its trace leads to them', async ({ page }) => {
  await runCode(page, kennel('val animals = dogs as MutableList<Animal>'));
  const crash = page.getByRole('region', { name: 'Crash' });
  await expect(crash).toContainText('Line 8 needed a Dog and got a Cat. It went in on line 7');
  await expect(output(page)).toHaveText('Woof');
  await expect(page.locator('.mark-label-crash')).toContainText('ClassCastException');
  await expect(page.locator('.mark-label-cause').first()).toBeVisible();
  expect((await new AxeBuilder({ page }).include('.run').analyze()).violations).toEqual([]);

  await crash.getByRole('list', { name: 'Stack trace' }).getByRole('button', { name: 'line 8' }).click();
  expect(await cursorLine(page)).toBe(8);
  await crash.getByRole('button', { name: 'line 7' }).click();
  expect(await cursorLine(page)).toBe(7);

  await page.keyboard.type('\n');
  await expect(panel(page)).toContainText('The code has changed since this run.');
  await expect(page.locator('.mark-label-crash')).toHaveCount(0);
});

test('a mismatch can be run anyway, and another error cannot', async ({ page }) => {
  await runCode(page, kennel('val animals: MutableList<Animal> = dogs'));
  await page.getByRole('button', { name: 'Run anyway' }).click();
  await expect(panel(page)).toContainText('needed a Dog and got a Cat');
  await expect(panel(page)).toContainText('Kotlin would not run this.');

  await setEditorText(page, main('missing()'));
  await runButton(page).click();
  await expect(panel(page)).toContainText('Fix the errors first');
  await expect(page.getByRole('button', { name: 'Run anyway' })).toHaveCount(0);
});

test('output streams and checking goes on while a program runs, until it is stopped', async ({ page }) => {
  await runCode(page, main('println("first")'));
  await expect(output(page)).toHaveText('first');
  await stretchTimeLimit(page);
  await setEditorText(page, main('println("started")', 'while (true) { }'));
  await runButton(page).click();
  await expect(output(page)).toHaveText('started');
  await setEditorText(page, main('val n: Int = "a"'));
  await expect(problemRows(page)).toHaveCount(1);
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(panel(page)).toContainText(/You stopped the program/);
  await expect(output(page)).toHaveText('started');

  await setEditorText(page, main('println("again")'));
  await runButton(page).click();
  await expect(output(page)).toHaveText('again');
});

for (const [name, code, message] of [
  ['an endless loop', 'while (true) { }', 'time limit'],
  ['a runaway regular expression', 'Regex("(a+)+b").matches("a".repeat(80))', 'time limit'],
  ['a flood of output', 'while (true) println("again and again")', 'output limit'],
  ['runaway memory', 'generateSequence { IntArray(1_000_000) }.toList()', 'memory limit'],
]) {
  test(`${name} ends with a message that names the limit`, async ({ page }) => {
    await runCode(page, main(code));
    await expect(panel(page)).toContainText(message, { timeout: 20_000 });
    await checked(page);
    expect(await editorText(page)).toBe(main(code));
  });
}

test('deep recursion works, and endless recursion overflows the stack', async ({ page }) => {
  await runCode(
    page,
    'fun depth(n: Int): Int = if (n == 0) 0 else 1 + depth(n - 1)\n' + main('println(depth(5000))', 'depth(-1)'),
  );
  await expect(output(page)).toHaveText('5000');
  await expect(panel(page)).toContainText('Crashed with StackOverflowError');
});
