/** What the editor and the panels around it share. Read it with `useWorkspace`; change it through `actions.ts`. */
import { create } from 'zustand';
import type { Problem } from '../../kotlin/service';
import type { JsonObject } from '../../sharing/json';

export interface TextSpan {
  start: number;
  end: number;
}

export const PANEL_IDS = ['diagram', 'why', 'members', 'inference', 'run'] as const;
export type PanelId = (typeof PANEL_IDS)[number];

/** The part of the workspace that a narrow screen shows. */
export type Column = 'lesson' | 'code' | 'panels';

export interface HighlightedSpan extends TextSpan {
  /** `crash` and `cause` mark the whole line. The default is `focus`. */
  tone?: 'focus' | 'out' | 'in' | 'invariant' | 'crash' | 'cause';
  /** A few words drawn after the span, or after the line for `crash` and `cause`. */
  label?: string;
}

export interface Highlight {
  spans?: HighlightedSpan[];
  /** Types as they are written, such as `Dog` or `Box<Dog>`. */
  typeNames?: string[];
}

export interface WorkspaceDocument {
  /** `playground`, `lesson/ID` or `shared/PAYLOAD`. */
  id: string;
  /** The text when nothing is saved. */
  startText: string;
  /** Whether edits are kept in local storage under `id`. */
  saved: boolean;
  lessonId?: string;
  readOnly?: boolean;
  panel?: PanelId;
  diagram?: JsonObject;
  cursor?: number;
  verdictsHidden?: boolean;
  /** Leaves out `info` problems, such as "could be `out`", where finding that is the task. */
  hintsHidden?: boolean;
}

/** A second, unsaved file in the editor: a counterexample, a solution, an example. */
export interface Aside {
  title: string;
  text: string;
}

export interface WorkspaceState {
  document: WorkspaceDocument | null;
  /** The text on show in the editor, with `\n` line ends: the learner's own, or the aside's. */
  text: string;
  /** The learner's own text, whichever is on show. */
  ownText: string;
  aside: Aside | null;
  showingAside: boolean;
  /** An offset into `text`. */
  cursor: number;
  /** The problems of exactly `text`; null until they are known. */
  problems: Problem[] | null;
  /** Why `text` could not be checked. */
  checkFailure: string | null;
  /** One of `problems`: the one picked in the list, or else the one under the cursor. */
  selectedProblem: Problem | null;
  /** True until the learner has made the lesson's prediction. Nothing may give the answer away. */
  verdictsHidden: boolean;
  /** True while the prediction is unanswered, even if it was skipped: a fix may do the whole lesson. */
  fixesHidden: boolean;
  panel: PanelId;
  column: Column;
  /** The diagram's selection. It travels in permalinks, so its reader validates it. */
  diagram: JsonObject;
  /** By the name of whoever asked for them. Spans go when the text changes. */
  highlights: Record<string, Highlight>;
  /** The latest request to scroll the editor to a span. */
  revealed: { span: TextSpan; focus: boolean } | null;
}

export const EMPTY_WORKSPACE: WorkspaceState = {
  document: null,
  text: '',
  ownText: '',
  aside: null,
  showingAside: false,
  cursor: 0,
  problems: null,
  checkFailure: null,
  selectedProblem: null,
  verdictsHidden: false,
  fixesHidden: false,
  panel: 'diagram',
  column: 'code',
  diagram: {},
  highlights: {},
  revealed: null,
};

export const useWorkspace = create<WorkspaceState>(() => EMPTY_WORKSPACE);

/** The prediction is about the learner's code, so an aside shows its verdicts. */
export function selectVerdictsHidden(state: WorkspaceState): boolean {
  return state.verdictsHidden && !state.showingAside;
}

export function selectCanEdit({ document, showingAside }: WorkspaceState): boolean {
  return showingAside || !document?.readOnly;
}
