/** Ways to drive and to watch the page without the delays of Playwright's own waiting. */
import type { Page } from '@playwright/test';
import type { editor } from 'monaco-editor';

type AppWindow = typeof window & {
  varianceLabEditor: editor.IStandaloneCodeEditor;
  keystrokeTime: Promise<number>;
  firstScripts?: string[];
};

/** Valid with its `out`. Without it, there is an error and the diagram's arrow is crossed out. */
const PROBE = 'class Probe<out T>(val item: T)\nfun probe(ints: Probe<Int>): Probe<Number> = ints\n';
/** The pause between keys of a brisk typist. */
const KEY_GAP_MS = 100;
/** Chromium holds messages back for a frame after any key event, and no finger lets go within the same frame. */
const KEY_HELD_MS = 70;

export async function settled(page: Page): Promise<void> {
  await page.waitForFunction(
    () => document.querySelector('.editor[data-ready=true]') && document.querySelector('.problems[aria-busy=false]'),
  );
}

/** Opens a page, and gives the scripts that had arrived when its heading was drawn. */
export async function scriptsBeforeHeading(page: Page, address: string): Promise<string[]> {
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('main h1')) return;
      observer.disconnect();
      const arrived = performance.getEntriesByType('resource').map(({ name }) => name);
      (window as AppWindow).firstScripts = arrived.filter((name) => name.endsWith('.js'));
    });
    observer.observe(document, { subtree: true, childList: true });
  });
  await page.goto(address, { waitUntil: 'commit' });
  return (await (await page.waitForFunction(() => (window as AppWindow).firstScripts)).jsonValue()) ?? [];
}

export async function placeOf(page: Page, selector: string): Promise<{ x: number; y: number }> {
  const place = await page.waitForFunction(
    (selector) => document.querySelector(selector)?.getBoundingClientRect().toJSON(),
    selector,
  );
  return place.jsonValue();
}

export async function setText(page: Page, text: string): Promise<void> {
  await page.waitForFunction((text) => {
    const editor = (window as AppWindow).varianceLabEditor;
    const model = editor?.getModel();
    if (!model) return false;
    const old = model.getValue();
    if (old === text) return document.querySelector('.problems[aria-busy=false]');
    // Only the end is replaced, as by typing, so that the undo history stays of a real size.
    let start = 0;
    while (start < old.length && old[start] === text[start]) start++;
    const { lineNumber, column } = model.getPositionAt(start);
    editor.executeEdits('bench', [
      { range: model.getFullModelRange().setStartPosition(lineNumber, column), text: text.slice(start) },
    ]);
    return false;
  }, text);
}

/** Runs in the page. Times the next key from its event to the frame that shows both of its consequences. */
function timeNextKey(expectsError: boolean): void {
  const app = window as AppWindow;
  if (expectsError) {
    const model = app.varianceLabEditor.getModel()!;
    const [{ range }] = model.findMatches('(?<=Probe<)out ', false, true, true, null, false);
    app.varianceLabEditor.setSelection(range);
    app.varianceLabEditor.revealRangeInCenter(range, 1);
    app.varianceLabEditor.focus();
  }
  app.keystrokeTime = new Promise((resolve) => {
    function onKey({ key, timeStamp }: KeyboardEvent): void {
      if (key === 'Control' || key === 'Meta') return;
      window.removeEventListener('keydown', onKey, true);
      // A message posted in a frame arrives just after that frame is painted.
      const { port1, port2 } = new MessageChannel();
      let wasCurrent = false;
      function onFrame(): void {
        wasCurrent = ['.problems[aria-busy=false]', '.diagram[data-current=true]'].every((part) =>
          document.querySelector(part),
        );
        port2.postMessage(null);
      }
      port1.onmessage = () => {
        if (wasCurrent && Boolean(document.querySelector('.squiggly-error')) === expectsError) {
          resolve(performance.now() - timeStamp);
          port1.close();
        } else requestAnimationFrame(onFrame);
      };
      requestAnimationFrame(onFrame);
    }
    window.addEventListener('keydown', onKey, true);
  });
}

/** Deletes an `out` at the end of `program` and brings it back, by real key presses, `count` times in all. */
export async function keystrokeTimes(page: Page, program: string, count: number): Promise<number[]> {
  await setText(page, `${program}\n${PROBE}`);
  await page.getByRole('tab', { name: 'Diagram' }).click();
  // What follows from loading the program is no part of typing.
  await page.locator('.goals[aria-busy=false]').waitFor({ state: 'attached' });
  const times: number[] = [];
  for (let index = 0; index < count; index++) {
    const deletes = index % 2 === 0;
    await page.evaluate(timeNextKey, deletes);
    await page.waitForTimeout(KEY_GAP_MS);
    await page.keyboard.press(deletes ? 'Backspace' : 'ControlOrMeta+z', { delay: KEY_HELD_MS });
    times.push(await page.evaluate(() => (window as AppWindow).keystrokeTime));
  }
  return times;
}

/** In bytes, of the page and all its workers, after a collection in each. */
async function readHeap(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  let total = (await session.send('Runtime.getHeapUsage')).usedSize;
  let lastId = 0;
  const { targetInfos } = await session.send('Target.getTargets');
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
    const ask = (method: string): Promise<{ usedSize: number }> =>
      new Promise((resolve) => {
        const id = ++lastId;
        session.on('Target.receivedMessageFromTarget', ({ message }) => {
          const reply = JSON.parse(message);
          if (reply.id === id) resolve(reply.result);
        });
        void session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
      });
    await ask('HeapProfiler.collectGarbage');
    total += (await ask('Runtime.getHeapUsage')).usedSize;
  }
  await session.detach();
  return total;
}

/** Just after a step, one reading can include half a megabyte that is gone by the next. */
export async function heapInUse(page: Page): Promise<number> {
  return Math.min(await readHeap(page), await readHeap(page));
}
