/** The learner's code, one stored value for each document (`playground`, `lesson/ID`). */
import { createSlot, setAside, storedKeys, type SetAsideReason, type Slot } from './storage';

const PREFIX = 'code/';

function codeSlot(documentId: string): Slot<string> {
  return createSlot(PREFIX + documentId, {
    version: 1,
    parse: (data) => (typeof data === 'string' ? data : undefined),
  });
}

export function readSavedCode(documentId: string): string | undefined {
  return codeSlot(documentId).read();
}

export function savedDocumentIds(): string[] {
  return storedKeys(PREFIX).map((key) => key.slice(PREFIX.length));
}

/** Keeps a version of a document that is about to lose its place. */
export function setCodeAside(documentId: string, text: string, reason: SetAsideReason): void {
  setAside(PREFIX + documentId, text, reason);
}

/** Stores code that comes from outside the editor, such as an import. What it replaces is set aside. */
export function replaceSavedCode(documentId: string, text: string): void {
  codeSlot(documentId).update((current) => {
    if (current !== undefined && current !== text) setCodeAside(documentId, current, 'replaced');
    return text;
  });
}

export interface CodeSession {
  /** What was stored when the session opened. */
  savedText: string | undefined;
  save(text: string): void;
  close(): void;
}

/**
 * One tab's hold on a document. Until the tab edits, it follows other tabs through `onAdopt`. Once it has edited,
 * it keeps its own text, and whichever version loses its place in storage is set aside.
 */
export function openCodeSession(documentId: string, onAdopt: (text: string) => void): CodeSession {
  const slot = codeSlot(documentId);
  let mine = slot.read();
  let state: 'following' | 'edited' | 'overtaken' = 'following';

  const close = slot.subscribe(() => {
    const stored = slot.read();
    if (stored === undefined || stored === mine) return;
    if (state === 'following' || mine === undefined) {
      mine = stored;
      onAdopt(stored);
    } else if (state === 'edited') {
      state = 'overtaken';
      setCodeAside(documentId, mine, 'other-tab');
    }
  });

  function save(text: string): void {
    if (text === mine) return;
    slot.update((stored) => {
      if (stored !== undefined && stored !== mine && stored !== text) setCodeAside(documentId, stored, 'other-tab');
      mine = text;
      state = 'edited';
      return text;
    });
  }

  return { savedText: mine, save, close };
}
