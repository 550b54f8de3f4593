import type { Fix, Problem } from '../../kotlin/service';
import { notify } from '../common/notices';
import { difference } from '../editor/text-difference';
import { replaceText, revealSpan } from '../workspace/actions';
import { selectCanEdit, useWorkspace, type WorkspaceState } from '../workspace/store';
import { plain } from './markdown';

/** Repairing a paste gives nothing of a lesson away. */
export function offersFixes(state: WorkspaceState, { pasteFault }: Pick<Problem, 'pasteFault'>): boolean {
  return selectCanEdit(state) && (!state.fixesHidden || Boolean(pasteFault));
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
