/**
 * Versioned values in local storage. Nothing here throws, and nothing unreadable is overwritten: it is set aside first.
 * When the browser refuses a write, the value lives in memory until the tab closes.
 */
import { isJsonObject } from './json';

const PREFIX = 'variance-lab:';
const SET_ASIDE = 'set-aside/';

export type SetAsideReason = 'damaged' | 'newer' | 'other-tab' | 'replaced' | 'link-edited';
export type StorageTrouble = 'full' | 'blocked' | 'recovered' | SetAsideReason;

export interface SetAsideItem {
  id: string;
  /** The key that the content was stored under. */
  key: string;
  reason: SetAsideReason;
  time: number;
  content: string;
}

export interface Format<T> {
  version: number;
  /** Gives undefined for data of the wrong shape. `version` may be an older one, which is to be migrated here. */
  parse(data: unknown, version: number): T | undefined;
}

export interface Slot<T> {
  /** The stored value, the same object for as long as it is unchanged. */
  read(): T | undefined;
  write(value: T): void;
  /** Changes what is stored now, so that another tab's change is built upon. */
  update(change: (current: T | undefined) => T): void;
  /** Calls back after a write from this tab or another. */
  subscribe(listener: () => void): () => void;
}

const unsaved = new Map<string, string>();
const changeListeners = new Set<(key: string | null) => void>();
const troubleListeners = new Set<(trouble: StorageTrouble) => void>();

/** Modules read their values as they load, before the page listens. */
const unheard = new Set<StorageTrouble>();

function report(trouble: StorageTrouble): void {
  if (troubleListeners.size === 0) unheard.add(trouble);
  troubleListeners.forEach((listener) => listener(trouble));
}

export function onStorageTrouble(listener: (trouble: StorageTrouble) => void): () => void {
  troubleListeners.add(listener);
  unheard.forEach((trouble) => listener(trouble));
  unheard.clear();
  return () => troubleListeners.delete(listener);
}

function readRaw(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key);
  } catch {
    report('blocked');
    return null;
  }
}

function writeRaw(key: string, raw: string): boolean {
  const wasFailing = unsaved.size > 0;
  unsaved.set(key, raw);
  try {
    // In order, so that what was set aside is safe before its place is taken.
    for (const [pendingKey, pending] of unsaved) {
      localStorage.setItem(PREFIX + pendingKey, pending);
      unsaved.delete(pendingKey);
    }
  } catch (error) {
    report(error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked');
    return false;
  }
  if (wasFailing) report('recovered');
  return true;
}

function removeRaw(key: string): void {
  unsaved.delete(key);
  try {
    localStorage.removeItem(PREFIX + key);
  } catch {
    report('blocked');
  }
}

/** The keys that start with `prefix`. */
export function storedKeys(prefix: string): string[] {
  const keys = new Set(unsaved.keys());
  try {
    for (let index = 0; index < localStorage.length; index++) {
      const key = localStorage.key(index);
      if (key?.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
    }
  } catch {
    report('blocked');
  }
  return [...keys].filter((key) => key.startsWith(prefix));
}

function parseJson(raw: string | null): unknown {
  try {
    return JSON.parse(raw ?? '');
  } catch {
    return undefined;
  }
}

export function listSetAside(): SetAsideItem[] {
  const items = storedKeys(SET_ASIDE).flatMap((id): SetAsideItem[] => {
    const envelope = parseJson(readRaw(id));
    const data = isJsonObject(envelope) ? envelope.data : undefined;
    if (!isJsonObject(data) || typeof data.content !== 'string') return [];
    const reason = data.reason as SetAsideReason;
    return [{ id, key: String(data.key), reason, time: Number(data.time), content: data.content }];
  });
  return items.sort((a, b) => b.time - a.time);
}

/** Keeps `content` under a key of its own. Tells whether it is safely stored. */
export function setAside(key: string, content: string, reason: SetAsideReason): boolean {
  const kept = listSetAside().find((item) => item.key === key && item.content === content);
  if (kept) return !unsaved.has(kept.id);
  const time = Date.now();
  const id = `${SET_ASIDE}${time}-${Math.random().toString(36).slice(2, 8)}`;
  const stored = writeRaw(id, JSON.stringify({ version: 1, data: { key, reason, time, content } }));
  report(reason);
  return stored;
}

export function discardSetAside(item: SetAsideItem): void {
  removeRaw(item.id);
}

function decode<T>(key: string, raw: string, format: Format<T>): T | undefined {
  const envelope = parseJson(raw);
  const { version, data } = isJsonObject(envelope) ? envelope : { version: undefined, data: undefined };
  const isNewer = typeof version === 'number' && version > format.version;
  const value = typeof version === 'number' && !isNewer ? format.parse(data, version) : undefined;
  if (value !== undefined) return value;
  // Newer data stays in place until something is written here, for the release that can read it.
  if (setAside(key, raw, isNewer ? 'newer' : 'damaged') && !isNewer) removeRaw(key);
  return undefined;
}

function announceChange(key: string | null): void {
  changeListeners.forEach((listener) => listener(key));
}

if (typeof window !== 'undefined') {
  window.addEventListener('storage', ({ key }) => {
    if (key === null || key.startsWith(PREFIX)) announceChange(key && key.slice(PREFIX.length));
  });
}

export function createSlot<T>(key: string, format: Format<T>): Slot<T> {
  let lastRaw: string | null = null;
  let lastValue: T | undefined;

  function read(): T | undefined {
    const raw = readRaw(key);
    if (raw !== lastRaw) {
      lastRaw = raw;
      lastValue = raw === null ? undefined : decode(key, raw, format);
    }
    return lastValue;
  }

  function update(change: (current: T | undefined) => T): void {
    writeRaw(key, JSON.stringify({ version: format.version, data: change(read()) }));
    announceChange(key);
  }

  function subscribe(listener: () => void): () => void {
    const filtered = (changed: string | null): void => {
      if (changed === key || changed === null) listener();
    };
    changeListeners.add(filtered);
    return () => changeListeners.delete(filtered);
  }

  return { read, update, subscribe, write: (value) => update(() => value) };
}
