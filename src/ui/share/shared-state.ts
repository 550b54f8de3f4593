/** Between the workspace and what a link holds. */
import type { SharedState } from '../../sharing/permalink';
import { PANEL_IDS, type WorkspaceDocument, type WorkspaceState } from '../workspace/store';

export function toSharedState({ text, document, showingAside, panel, cursor, diagram }: WorkspaceState): SharedState {
  return { code: text, lesson: showingAside ? undefined : document?.lessonId, panel, cursor, diagram };
}

/** A link's document is never saved, so it cannot take the place of the visitor's own. */
export function toDocument(payload: string, { code, lesson, panel, cursor, diagram }: SharedState): WorkspaceDocument {
  return {
    id: `shared/${payload}`,
    startText: code,
    saved: false,
    lessonId: lesson,
    panel: PANEL_IDS.find((id) => id === panel),
    cursor,
    diagram,
  };
}
