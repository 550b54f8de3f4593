import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import releasedStorage from './fixtures/storage-v1.json';
import { inlayHintsSlot, paneSizesSlot, themeSlot } from './preferences';
import { openCodeSession, readSavedCode, replaceSavedCode, savedDocumentIds } from './saved-code';
import { createSlot, listSetAside, onStorageTrouble } from './storage';

const KEY = 'variance-lab:code/playground';

let items, isFull, troubles, stopListening;

beforeEach(() => {
  items = new Map();
  isFull = false;
  vi.stubGlobal('localStorage', {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (isFull) throw new DOMException('', 'QuotaExceededError');
      items.set(key, value);
    },
  });
  // Writes out whatever an earlier test left waiting in memory.
  themeSlot.write('system');
  items.clear();
  troubles = [];
  stopListening = onStorageTrouble((trouble) => troubles.push(trouble));
  troubles.length = 0;
});

afterEach(() => {
  stopListening();
  vi.unstubAllGlobals();
});

const setAsideContents = () => listSetAside().map(({ content }) => content);

test('version 1 storage opens', () => {
  items = new Map(Object.entries(releasedStorage));
  expect(savedDocumentIds()).toEqual(['playground']);
  expect(readSavedCode('playground')).toBe('class Saved<in T>\n');
  expect(themeSlot.read()).toBe('dark');
  expect(inlayHintsSlot.read()).toBe(false);
  expect(paneSizesSlot('code-panels').read()).toEqual({ code: 65, panels: 35 });
  expect(listSetAside()).toMatchObject([{ key: 'code/playground', reason: 'replaced', content: 'class Earlier' }]);
  expect(troubles).toEqual([]);
});

test.each([
  ['damaged', '{"version":1,"da'],
  ['damaged', '{"version":1,"data":7}'],
  ['newer', '{"version":2,"data":{"files":[]}}'],
])('%s data is set aside once: %s', (reason, raw) => {
  items.set(KEY, raw);
  expect(readSavedCode('playground')).toBeUndefined();
  replaceSavedCode('playground', 'new');
  expect(listSetAside()).toMatchObject([{ reason, content: raw }]);
  expect(troubles).toEqual([reason]);
});

test('an older version reaches the parser, to be migrated', () => {
  items.set('variance-lab:count', '{"version":1,"data":"3"}');
  expect(
    createSlot('count', { version: 2, parse: (data, version) => (version === 1 ? Number(data) : data) }).read(),
  ).toBe(3);
});

test('with storage full, values live in memory and unreadable data stays until there is room', () => {
  items.set(KEY, 'unreadable');
  isFull = true;
  replaceSavedCode('playground', 'new');
  expect(readSavedCode('playground')).toBe('new');
  expect([...items]).toEqual([[KEY, 'unreadable']]);
  expect(troubles).toContain('full');

  isFull = false;
  themeSlot.write('dark');
  expect(items.get(KEY)).toContain('new');
  expect(setAsideContents()).toEqual(['unreadable']);
  expect(troubles.at(-1)).toBe('recovered');
});

test('a tab that has not edited follows the other, and one that has keeps its text', () => {
  const adopted = [];
  const first = openCodeSession('playground', () => expect.unreachable());
  const second = openCodeSession('playground', (text) => adopted.push(text));
  first.save('one');
  expect(adopted).toEqual(['one']);
  expect(setAsideContents()).toEqual([]);

  second.save('two');
  second.save('two, more');
  first.save('one, more');
  expect(setAsideContents().sort()).toEqual(['one', 'two, more']);
  expect(readSavedCode('playground')).toBe('one, more');
  first.close();
  second.close();
});

test('a change that a sleeping tab missed is set aside when it saves', () => {
  const session = openCodeSession('playground', () => {});
  items.set(KEY, '{"version":1,"data":"theirs"}');
  session.save('mine');
  session.close();
  expect(setAsideContents()).toEqual(['theirs']);
});
