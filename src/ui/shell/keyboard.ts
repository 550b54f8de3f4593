import { useEffect } from 'react';
import { notify } from '../common/notices';
import { useWorkspace } from '../workspace/store';
import { openAppDialog } from './dialogs';

/** The editor's input is a `textarea` or a `div`, depending on the browser. */
const EDITOR_INPUT = '.editor [role="textbox"]';

function focusNextRegion(step: 1 | -1): void {
  const regions = Array.from(document.querySelectorAll<HTMLElement>('[data-region], .editor')).filter(
    (region) => region.offsetParent !== null,
  );
  const current = regions.findIndex((region) => region.contains(document.activeElement));
  const next = regions.at(current < 0 && step < 0 ? -1 : (current + step) % regions.length);
  (next?.querySelector<HTMLElement>(EDITOR_INPUT) ?? next)?.focus();
}

function onKeyDown(event: KeyboardEvent): void {
  const isCommand = event.ctrlKey || event.metaKey;
  const { document: open, showingAside } = useWorkspace.getState();
  const target = event.target instanceof Element ? event.target : null;
  if (target?.closest('[role="dialog"]')) return;
  if (event.key === 'F6' && open) focusNextRegion(event.shiftKey ? -1 : 1);
  else if (event.key === 'F1') openAppDialog('shortcuts');
  else if (event.key === 's' && isCommand && open?.saved && !showingAside)
    notify({ text: 'Variance Lab saves as you type.' });
  else return;
  event.preventDefault();
}

/** The shortcuts that work anywhere on the page. */
export function usePageShortcuts(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
