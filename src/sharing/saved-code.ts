/** The learner's code, one stored value for each document (`playground`, `lesson/ID`). */
import { createSlot, setAside, storedKeys, type Slot } from './storage';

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

/** Stores code that comes from outside the editor, such as an import. What it replaces is set aside. */
export function replaceSavedCode(documentId: string, text: string): void {
  codeSlot(documentId).update((current) => {
    if (current !== undefined && current !== text) setAside(PREFIX + documentId, current, 'replaced');
    return text;
  });
}

export interface CodeSession {
  /** The text that this tab last loaded or saved. */
  text(): string | undefined;
  save(text: string): void;
  close(): void;
}

/**
 * One tab's hold on a document. Until the tab edits, it follows other tabs through `onAdopt`. Once it has edited,
 * it keeps its own text, and whichever version loses its place in storage is set aside.
 */
export function openCodeSession(documentId: string, onAdopt: (text: string) => void): CodeSession {
  const key = PREFIX + documentId;
  const slot = codeSlot(documentId);
  let known = slot.read();
  let hasUnsharedEdits = false;

  const unsubscribe = slot.subscribe(() => {
    const stored = slot.read();
    if (stored === undefined || stored === known) return;
    if (known !== undefined && hasEdited) {
      if (hasUnsharedEdits) setAside(key, known, 'other-tab');
      hasUnsharedEdits = false;
    } else {
      known = stored;
      onAdopt(stored);
    }
  });
  let hasEdited = false;

  function save(text: string): void {
    if (text === known) return;
    slot.update((stored) => {
      if (stored !== undefined && stored !== known && stored !== text) setAside(key, stored, 'other-tab');
      known = text;
      hasEdited = hasUnsharedEdits = true;
      return text;
    });
  }

  return { text: () => known, save, close: unsubscribe };
}
