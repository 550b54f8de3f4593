/** Every change to the workspace. The editor mirrors the store, and makes each change of text one undo step. */
import type { Problem } from '../../kotlin/service';
import type { JsonObject } from '../../sharing/json';
import { openCodeSession, type CodeSession } from '../../sharing/saved-code';
import { callService } from '../../worker/client';
import {
  EMPTY_WORKSPACE,
  useWorkspace,
  type Aside,
  type Column,
  type Highlight,
  type PanelId,
  type TextSpan,
  type WorkspaceDocument,
  type WorkspaceState,
} from './store';

const { getState, setState } = useWorkspace;

let session: CodeSession | null = null;
let currentCheck: AbortController | null = null;

/** Monaco drops a byte-order mark and evens out line ends, and offsets here must be the same as there. */
function normalize(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

function problemAt(problems: Problem[] | null, offset: number): Problem | null {
  const covering = problems?.filter(({ start, end }) => start <= offset && offset <= end) ?? [];
  return covering.find(({ severity }) => severity === 'error') ?? covering[0] ?? null;
}

function withoutHints(all: Problem[]): Problem[] {
  const kept = all.filter(({ severity }) => severity !== 'info');
  return kept.map((problem) =>
    problem.causedBy === undefined ? problem : { ...problem, causedBy: kept.indexOf(all[problem.causedBy]) },
  );
}

export function recheck(): void {
  currentCheck?.abort();
  const { signal } = (currentCheck = new AbortController());
  if (getState().checkFailure) setState({ checkFailure: null });
  callService('check', [getState().text], signal).then(
    (all) => {
      if (signal.aborted) return;
      const { document, cursor } = getState();
      const problems = document?.hintsHidden ? withoutHints(all) : all;
      setState({ problems, selectedProblem: problemAt(problems, cursor) });
    },
    (error: unknown) => {
      if (!signal.aborted) setState({ checkFailure: error instanceof Error ? error.message : String(error) });
    },
  );
}

/** Puts `text` on show, and drops all that was said about the text before it. */
function show(text: string, changes: Partial<WorkspaceState>): void {
  const state = getState();
  if (text === state.text && !changes.document) return setState(changes);
  const highlights = Object.fromEntries(
    Object.entries(state.highlights).map(([owner, { typeNames }]) => [owner, { typeNames }]),
  );
  const cursor = Math.min(state.cursor, text.length);
  setState({ cursor, highlights, ...changes, text, problems: null, selectedProblem: null, revealed: null });
  recheck();
}

function setOwnText(ownText: string, changes: Partial<WorkspaceState> = {}): void {
  if (changes.showingAside ?? getState().showingAside) setState({ ownText });
  else show(ownText, { ...changes, ownText });
}

export function openDocument(document: WorkspaceDocument, column: Column): void {
  session?.close();
  session = document.saved ? openCodeSession(document.id, (text) => setOwnText(normalize(text))) : null;
  const ownText = normalize(session?.savedText ?? document.startText);
  const { panel = 'diagram', diagram = {}, verdictsHidden = false } = document;
  const cursor = Math.min(document.cursor ?? 0, ownText.length);
  show(ownText, { ...EMPTY_WORKSPACE, document, ownText, cursor, panel, diagram, verdictsHidden, column });
}

export function closeDocument(): void {
  session?.close();
  session = null;
  currentCheck?.abort();
  setState(EMPTY_WORKSPACE);
}

/** Replaces the text on show, undoably. */
export function replaceText(newText: string, cursor?: number): void {
  const { aside, showingAside, document } = getState();
  const text = normalize(newText);
  const moved = cursor === undefined ? {} : { cursor };
  if (aside && showingAside) return show(text, { ...moved, aside: { ...aside, text } });
  if (document?.readOnly) return;
  setOwnText(text, moved);
  session?.save(text);
}

/** Shows the learner's own file and replaces its text, undoably. */
export function replaceOwnText(text: string): void {
  showAside(false);
  replaceText(text);
}

/** Replaces a span of the text on show, as one undo step. */
export function replaceSpan({ start, end }: TextSpan, replacement: string): void {
  const { text } = getState();
  replaceText(text.slice(0, start) + replacement + text.slice(end));
}

/** Opens code in a second editor tab and shows it. The learner's own code stays as it is. */
export function openAside({ title, text }: Aside): void {
  const aside = { title, text: normalize(text) };
  show(aside.text, { aside, showingAside: true, cursor: 0, column: 'code' });
}

export function showAside(showingAside: boolean): void {
  const state = getState();
  if (!state.aside || state.showingAside === showingAside) return;
  show(showingAside ? state.aside.text : state.ownText, { showingAside });
}

export function closeAside(): void {
  showAside(false);
  setState({ aside: null });
}

export function moveCursor(cursor: number): void {
  const state = getState();
  if (cursor !== state.cursor) setState({ cursor, selectedProblem: problemAt(state.problems, cursor) });
}

/** Scrolls the editor to a span and puts the cursor at its start. With `focus`, a narrow screen turns to the editor. */
export function revealSpan(span: TextSpan, { focus = false } = {}): void {
  moveCursor(span.start);
  setState({ revealed: { span, focus }, ...(focus ? { column: 'code' } : {}) });
}

export function selectProblem(problem: Problem, { focus = false } = {}): void {
  revealSpan(problem, { focus });
  setState({ selectedProblem: problem });
}

/** Brings a panel to the front, on a narrow screen too. */
export function showPanel(panel: PanelId): void {
  setState({ panel, column: 'panels' });
}

export function showColumn(column: Column): void {
  setState({ column });
}

export function setDiagram(diagram: JsonObject): void {
  setState({ diagram });
}

export function setVerdictsHidden(verdictsHidden: boolean): void {
  setState({ verdictsHidden });
}

export function setFixesHidden(fixesHidden: boolean): void {
  setState({ fixesHidden });
}

/** Replaces what `owner` has highlighted; null clears it. */
export function setHighlight(owner: string, highlight: Highlight | null): void {
  const highlights = { ...getState().highlights };
  if (highlight) highlights[owner] = highlight;
  else if (owner in highlights) delete highlights[owner];
  else return;
  setState({ highlights });
}
