/** While the cursor is on a class's type parameter, marks each use of it in the editor as in, out or both. */
import { callService } from '../../worker/client';
import { setHighlight } from '../workspace/actions';
import { selectVerdictsHidden, useWorkspace, type WorkspaceState } from '../workspace/store';
import { POSITION_NAMES } from './position-names';

const SHAPES = { out: '▲', in: '▼', invariant: '■' };
const OWNER = 'positions';
/** The labels move the text, so they wait until the cursor has come to rest. */
const REST_MS = 250;

export function markPositions(): { dispose(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let request = new AbortController();

  async function mark({ text, cursor }: WorkspaceState, signal: AbortSignal): Promise<void> {
    // Without an answer there are no marks; the problems list reports a checker that fails.
    const positions = await callService('positionsAt', [text, cursor], signal).catch(() => null);
    if (signal.aborted) return;
    const spans = positions?.uses
      .filter(({ exemption }) => !exemption)
      .map(({ at: { start, end }, position }) => ({
        start,
        end,
        tone: position,
        label: `${SHAPES[position]} ${POSITION_NAMES[position]}`,
      }));
    setHighlight(OWNER, spans ? { spans } : null);
  }

  function cancel(): void {
    clearTimeout(timer);
    request.abort();
  }

  function refresh(state: WorkspaceState): void {
    cancel();
    if (selectVerdictsHidden(state)) return setHighlight(OWNER, null);
    const { signal } = (request = new AbortController());
    timer = setTimeout(() => void mark(state, signal), REST_MS);
  }

  const unsubscribe = useWorkspace.subscribe((state, last) => {
    const isSame = state.text === last.text && state.cursor === last.cursor && state.document === last.document;
    if (!isSame || selectVerdictsHidden(state) !== selectVerdictsHidden(last)) refresh(state);
  });
  refresh(useWorkspace.getState());
  return {
    dispose(): void {
      cancel();
      unsubscribe();
      setHighlight(OWNER, null);
    },
  };
}
