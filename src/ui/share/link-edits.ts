/** Edits to code from a link. They ride on the tab's history entry, so reload and Back keep them and the link stays as sent. */
import { useEffect } from 'react';
import { isJsonObject } from '../../sharing/json';
import { setCodeAside } from '../../sharing/saved-code';
import { useWorkspace } from '../workspace/store';

/** Safari refuses more than a hundred changes of history in ten seconds. */
const REMEMBER_EVERY_MS = 150;

export function rememberedEdits(): string | undefined {
  const state: unknown = history.state;
  return isJsonObject(state) && typeof state.editedCode === 'string' ? state.editedCode : undefined;
}

/** A closed tab has no history, so edits are also set aside when the page is left. */
export function useLinkEdits(documentId: string): void {
  useEffect(() => {
    const address = location.href;
    let edited: string | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function remember(): void {
      timer = undefined;
      if (location.href === address) history.replaceState({ editedCode: edited }, '');
    }

    function leave(): void {
      if (edited !== undefined) setCodeAside('shared', edited, 'link-edited');
    }

    const unsubscribe = useWorkspace.subscribe(({ document, ownText }, previous) => {
      if (document?.id !== documentId || document !== previous.document || ownText === previous.ownText) return;
      edited = ownText;
      timer ??= setTimeout(remember, REMEMBER_EVERY_MS);
    });
    window.addEventListener('pagehide', leave);
    return () => {
      unsubscribe();
      window.removeEventListener('pagehide', leave);
      leave();
    };
  }, [documentId]);
}
