/** The diagram of the code on show. It is asked for outside React, so that a keystroke draws nothing until it comes. */
import { create } from 'zustand';
import type { Diagram, DiagramRequest, DiagramSelection } from '../../kotlin/service';
import { callService } from '../../worker/client';
import { setDiagram } from '../workspace/actions';
import { selectVerdictsHidden, useWorkspace } from '../workspace/store';
import { keepUnchanged } from './keep-unchanged';
import { readSelection } from './selection';

interface DiagramState {
  /** The last good one. Its parts keep their identity until they change, so that an edit redraws only those. */
  diagram: Diagram | undefined;
  /** How the last question ended. Unless it was `drawn`, the diagram is of older text. */
  outcome: 'drawn' | 'halfTyped' | 'failed';
  isWaiting: boolean;
}

const NO_DIAGRAM: DiagramState = { diagram: undefined, outcome: 'drawn', isWaiting: true };

export const useDiagram = create<DiagramState>(() => NO_DIAGRAM);

export function selectIsCurrent({ outcome, isWaiting }: DiagramState): boolean {
  return outcome === 'drawn' && !isWaiting;
}

let pinnedAt: number | undefined;

export function select(changes: DiagramSelection): void {
  setDiagram({ ...readSelection(useWorkspace.getState().diagram), ...changes });
}

/** Selects, and stops following the cursor until it next moves. */
export function pin(changes: DiagramSelection): void {
  pinnedAt = useWorkspace.getState().cursor;
  select(changes);
}

function currentRequest(): DiagramRequest {
  const state = useWorkspace.getState();
  if (pinnedAt !== state.cursor) pinnedAt = undefined;
  // A cursor at the very start has not been placed yet, and must not override what a link or a lesson selects.
  const cursor = state.cursor > 0 && pinnedAt === undefined ? state.cursor : undefined;
  return { ...readSelection(state.diagram), cursor, concealed: selectVerdictsHidden(state) };
}

function show(answer: Diagram): void {
  const { diagram: earlier } = useDiagram.getState();
  const diagram = answer.halfTyped && earlier && !earlier.halfTyped ? earlier : keepUnchanged(earlier, answer);
  useDiagram.setState({ diagram, outcome: answer.halfTyped ? 'halfTyped' : 'drawn', isWaiting: false });
}

/** What the cursor has led to stays when it moves on, and is what a permalink holds. */
function keepSubject(answer: Diagram, { cursor, concealed, subject, slot = 0 }: DiagramRequest): void {
  if (cursor === undefined || concealed || !answer.subject || answer.halfTyped) return;
  if (subject !== answer.subject || slot !== answer.slot)
    select({ subject: answer.subject, slot: answer.slot || undefined });
}

/** Keeps `useDiagram` up to date, until the function that it returns is called. */
export function followWorkspace(): () => void {
  let asked: { text: string; request: string } | undefined;
  let answered: { text: string; cursor: number | undefined } | undefined;
  let question = new AbortController();
  let isFollowing = true;

  function ask(): void {
    const { text } = useWorkspace.getState();
    const request = currentRequest();
    if (!isFollowing || (asked?.text === text && asked.request === JSON.stringify(request))) return;
    asked = { text, request: JSON.stringify(request) };
    question.abort();
    const { signal } = (question = new AbortController());
    useDiagram.setState({ isWaiting: true });
    callService('diagramOf', [text, request], signal).then(
      (answer) => {
        if (signal.aborted) return;
        show(answer);
        // Once for each place, since the selection feeds back into the answer.
        if (answered?.text !== text || answered.cursor !== request.cursor) keepSubject(answer, request);
        if (!request.concealed) answered = { text, cursor: request.cursor };
      },
      () => signal.aborted || useDiagram.setState({ outcome: 'failed', isWaiting: false }),
    );
  }

  const unsubscribe = useWorkspace.subscribe((state, previous) => {
    if (state.document?.id !== previous.document?.id || state.showingAside !== previous.showingAside) {
      asked = answered = undefined;
      useDiagram.setState(NO_DIAGRAM);
    }
    // One keystroke may change the text and then the cursor.
    queueMicrotask(ask);
  });
  ask();
  return () => {
    isFollowing = false;
    pinnedAt = undefined;
    unsubscribe();
    question.abort();
    useDiagram.setState(NO_DIAGRAM);
  };
}
