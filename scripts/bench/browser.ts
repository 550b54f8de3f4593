/** The built app in Chromium, served from this machine. */
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { createStaticServer } from '../../src/cli/static-server';
import { findBrowser } from '../browser';
import { median, percentile, type Figure } from './figure';
import { heapInUse, keystrokeTimes, placeOf, scriptsBeforeHeading, setText, settled } from './page-probes';
import { lessonPrograms, longProgram } from './programs';

const ROOT = 'dist/app';
/** With this, no check can build on the one before, as when an edit reaches every declaration. */
const DEFEATS_REUSE = '@file:Suppress("unused")\n';

function gzippedKilobytes(urls: Iterable<string>): number {
  const paths = Array.from(urls, (url) => new URL(url).pathname.replace(/\/$/, '/index.html'));
  return paths.reduce((sum, path) => sum + gzipSync(readFileSync(ROOT + path)).length, 0) / 1000;
}

async function loading(page: Page): Promise<Figure[]> {
  const fetched = new Set<string>();
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  page.context().on('request', (request) => fetched.add(request.url()));
  await page.route('**/MonacoEditor*.js', (route) => released.then(() => route.continue()));
  const firstScripts = gzippedKilobytes(await scriptsBeforeHeading(page, './'));

  const before = await placeOf(page, '.editor-preview > span > span');
  release();
  await settled(page);
  const after = await placeOf(page, '.view-line > span > span');
  const shift = await page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        resolve(observer.takeRecords().reduce((sum, entry) => sum + entry.toJSON().value, 0));
      }),
  );

  await setText(page, 'val wrong: Int = "one"');
  await page.locator('.squiggly-error').waitFor();
  return [
    { name: 'Script until the lesson can be read, gzipped', value: firstScripts, unit: 'kB', atMost: 130 },
    {
      name: 'Everything until the first live error, gzipped',
      value: gzippedKilobytes(fetched),
      unit: 'kB',
      atMost: 1700,
    },
    { name: 'Cumulative layout shift while loading', value: shift, unit: '', atMost: 0.01 },
    {
      name: 'Pixels that the code moves when Monaco arrives',
      value: Math.hypot(after.x - before.x, after.y - before.y),
      unit: '',
      atMost: 1,
    },
  ];
}

async function typing(page: Page): Promise<Figure[]> {
  await page.goto('#/lesson/out');
  const lesson: number[] = [];
  for (const program of lessonPrograms('solution.kt')) lesson.push(...(await keystrokeTimes(page, program, 4)));
  const long = await keystrokeTimes(page, longProgram(1000), lesson.length);
  const whole = await keystrokeTimes(page, DEFEATS_REUSE + longProgram(1000), 100);
  return [
    { name: 'Keystroke to squiggle and diagram, lesson code, median', value: median(lesson), unit: 'ms' },
    { name: 'The same, 95th percentile', value: percentile(lesson, 0.95), unit: 'ms', atMost: 50 },
    { name: 'Keystroke to squiggle and diagram, 1,000 lines, median', value: median(long), unit: 'ms' },
    { name: 'The same, 95th percentile', value: percentile(long, 0.95), unit: 'ms', atMost: 150 },
    { name: 'The same, in the first 60 presses', value: percentile(long.slice(0, 60), 0.95), unit: 'ms' },
    { name: 'The same, when each key checks all the lines again, median', value: median(whole), unit: 'ms' },
    { name: 'The same, 95th percentile', value: percentile(whole, 0.95), unit: 'ms' },
  ];
}

/** The heap's growth over `count` steps, after a first round in which caches fill. */
async function growth(
  page: Page,
  count: number,
  warmUp: number,
  step: (index: number) => Promise<void>,
): Promise<number> {
  for (let index = 0; index < warmUp; index++) await step(index);
  const before = await heapInUse(page);
  for (let index = warmUp; index < warmUp + count; index++) await step(index);
  return ((await heapInUse(page)) - before) / 1e6;
}

async function memory(page: Page): Promise<Figure[]> {
  await page.goto('#/course');
  const links = page.locator('main li a[href^="#/lesson/"]');
  await links.first().waitFor();
  const lessons = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')!));
  const changes = await growth(page, 200, lessons.length, async (index) => {
    await page.goto(lessons[index % lessons.length]);
    await settled(page);
  });

  const [program] = lessonPrograms('solution.kt');
  const edits = await growth(page, 2000, 200, (index) => setText(page, `${program}class Edit${index}<T>(val item: T)`));
  return [
    { name: 'Heap growth over 200 lesson changes', value: changes, unit: 'MB', atMost: 0.5 },
    { name: 'Heap growth over 2,000 edits', value: edits, unit: 'MB', atMost: 0.5 },
    { name: 'Heap of the page and its workers after both', value: (await heapInUse(page)) / 1e6, unit: 'MB' },
  ];
}

async function measure(suite: (page: Page) => Promise<Figure[]>, args: string[] = []): Promise<Figure[]> {
  const server = createStaticServer(ROOT);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch({ executablePath: findBrowser(), args });
  try {
    const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    // tsx wraps named functions in this helper, those that are sent to the page too.
    await page.addInitScript('globalThis.__name = (fn) => fn');
    return await suite(page);
  } finally {
    await browser.close();
    server.close();
  }
}

/** Machine code is on the heap too, and V8 goes on making more for hundreds of steps, which would hide a small leak. */
const WITHOUT_COMPILERS = '--js-flags=--no-sparkplug --no-maglev --no-turbofan --no-lazy-feedback-allocation';

export const benchLoading = (): Promise<Figure[]> => measure(loading);
export const benchTyping = (): Promise<Figure[]> => measure(typing);
export const benchMemory = (): Promise<Figure[]> => measure(memory, [WITHOUT_COMPILERS]);
