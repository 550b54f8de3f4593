import type { Fix } from '../../kotlin/service';
import { notify } from '../common/notices';
import { difference } from '../editor/text-difference';
import { replaceText, revealSpan } from '../workspace/actions';
import { useWorkspace, type WorkspaceState } from '../workspace/store';
import { plain } from './markdown';

export function selectCanEdit({ document, showingAside }: WorkspaceState): boolean {
  return showingAside || !document?.readOnly;
}

/** Makes the fix as one undo step, unless the code has changed since it was offered for `text`. */
export function applyFix(text: string, { source, cost }: Fix): void {
  if (useWorkspace.getState().text !== text) return;
  const { start } = difference(text, source);
  replaceText(source);
  revealSpan({ start, end: start }, { focus: true });
  const undo = (): void => {
    if (useWorkspace.getState().text === source) replaceText(text);
  };
  notify({ id: 'fix', text: `Fixed. ${plain(cost)}`, action: { label: 'Undo', run: undo } });
}
