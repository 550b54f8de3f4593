import { create } from 'zustand';
import type { Problem } from '../../kotlin/service';
import { selectVerdictsHidden, useWorkspace } from '../workspace/store';

/** Most checks end within this, and then the old marks give way to the new without a blank frame between them. */
const HANDOVER_MS = 50;

/** What the squiggles and the list draw. Null when there is no verdict to show. */
export const useShownProblems = create<{ problems: Problem[] | null }>(() => ({ problems: null }));

let handover: ReturnType<typeof setTimeout> | undefined;

function show(problems: Problem[] | null): void {
  clearTimeout(handover);
  handover = undefined;
  if (problems !== useShownProblems.getState().problems) useShownProblems.setState({ problems });
}

useWorkspace.subscribe((state, previous) => {
  const isSameFile = state.document === previous.document && state.showingAside === previous.showingAside;
  if (selectVerdictsHidden(state)) show(null);
  else if (state.problems || !isSameFile) show(state.problems);
  else handover ??= setTimeout(() => show(null), HANDOVER_MS);
});
