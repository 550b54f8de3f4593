import { useEffect, useRef, useState } from 'react';
import type { Diagram, DiagramSelection } from '../../kotlin/service';
import { setDiagram } from '../workspace/actions';
import { selectVerdictsHidden, useWorkspace } from '../workspace/store';
import { useServiceQuery } from '../workspace/useServiceQuery';
import { readSelection } from './selection';

export interface DiagramState {
  diagram: Diagram | undefined;
  /** `current` is about the text on show. The others are about older text. */
  status: 'current' | 'waiting' | 'halfTyped' | 'failed';
  selection: DiagramSelection;
  concealed: boolean;
  select(changes: DiagramSelection): void;
  /** Selects, and stops following the cursor until it next moves. */
  pin(changes: DiagramSelection): void;
}

function select(changes: DiagramSelection): void {
  setDiagram({ ...readSelection(useWorkspace.getState().diagram), ...changes });
}

export function useDiagram(): DiagramState {
  const text = useWorkspace((state) => state.text);
  const cursor = useWorkspace((state) => state.cursor);
  const documentId = useWorkspace((state) => `${state.document?.id} ${state.showingAside}`);
  const concealed = useWorkspace(selectVerdictsHidden);
  const selection = readSelection(useWorkspace((state) => state.diagram));
  const [pinnedAt, setPinnedAt] = useState<number>();
  if (pinnedAt !== undefined && pinnedAt !== cursor) setPinnedAt(undefined);

  // A cursor at the very start has not been placed yet, and must not override what a link or a lesson selects.
  const follows = cursor > 0 && pinnedAt !== cursor;
  const request = { ...selection, cursor: follows ? cursor : undefined, concealed };
  const { value, error } = useServiceQuery('diagramOf', [text, request]);

  const [shown, setShown] = useState<{ documentId: string; diagram: Diagram }>();
  const earlier = shown?.documentId === documentId ? shown.diagram : undefined;
  const replaces = value && (!value.halfTyped || !earlier || earlier.halfTyped);
  if (replaces && value !== earlier) setShown({ documentId, diagram: value });
  const diagram = replaces ? value : earlier;

  // What the cursor has led to stays when it moves on, and is what a permalink holds.
  const remembered = useRef<{ text: string; cursor: number }>(undefined);
  useEffect(() => {
    if (!follows || concealed || !value?.subject || value.halfTyped) return;
    // Once for each place, since the selection feeds back into the answer.
    if (remembered.current?.text === text && remembered.current.cursor === cursor) return;
    remembered.current = { text, cursor };
    const { subject, slot = 0 } = readSelection(useWorkspace.getState().diagram);
    if (subject !== value.subject || slot !== value.slot)
      select({ subject: value.subject, slot: value.slot || undefined });
  }, [value, follows, concealed, text, cursor]);

  return {
    diagram,
    status: error ? 'failed' : !value ? 'waiting' : value.halfTyped ? 'halfTyped' : 'current',
    selection,
    concealed,
    select,
    pin(changes) {
      setPinnedAt(cursor);
      select(changes);
    },
  };
}
