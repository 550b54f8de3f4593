/** Keeps Monaco's text and cursor the same as the workspace's, in both directions. */
import { editor as monaco, type IDisposable } from 'monaco-editor/editor';
import { moveCursor, replaceText } from '../workspace/actions';
import { selectCanEdit, useWorkspace, type WorkspaceState } from '../workspace/store';
import { LANGUAGE_ID } from './language';
import { FIRST_SCREEN_LINES } from './metrics';
import { rangeOf } from './ranges';
import { difference } from './text-difference';

interface OpenFile {
  model: monaco.ITextModel;
  view: monaco.ICodeEditorViewState | null;
}

const MAX_COLOURED_AT_ONCE = 2_000;

// These outlive an editor, so that undo survives a change of layout.
const files = new Map<string, OpenFile>();

const ownKey = (state: WorkspaceState): string => `own:${state.document?.id}`;
const asideKey = (state: WorkspaceState): string => `aside:${state.document?.id}:${state.aside?.title}`;

function fileOnShow(state: WorkspaceState): OpenFile {
  const key = state.showingAside ? asideKey(state) : ownKey(state);
  let file = files.get(key);
  if (!file) {
    file = { model: monaco.createModel(state.text, LANGUAGE_ID), view: null };
    file.model.setEOL(monaco.EndOfLineSequence.LF);
    file.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    // Monaco colours when idle, so the first frame would be black and white. Asking for a line colours all above it.
    monaco.colorizeModelLine(file.model, Math.min(file.model.getLineCount(), FIRST_SCREEN_LINES));
    files.set(key, file);
  }
  return file;
}

/** Left to its idle time, the colouring of an edited line costs each key a frame of its own. */
function colourEdit(model: monaco.ITextModel, line: number): void {
  if (line <= Math.min(MAX_COLOURED_AT_ONCE, model.getLineCount())) monaco.colorizeModelLine(model, line);
}

function disposeClosedFiles(state: WorkspaceState): void {
  for (const [key, { model }] of files) {
    if (key === ownKey(state) || key === asideKey(state)) continue;
    model.dispose();
    files.delete(key);
  }
}

function editUndoably(editor: monaco.ICodeEditor, model: monaco.ITextModel, text: string): void {
  const before = model.getValue();
  if (before === text) return;
  const edit = difference(before, text);
  model.pushStackElement();
  model.pushEditOperations(editor.getSelections(), [{ range: rangeOf(model, edit), text: edit.text }], () => null);
  model.pushStackElement();
}

export function bindText(editor: monaco.IStandaloneCodeEditor): IDisposable {
  let shown: OpenFile | undefined;
  let isMirroring = false;

  const cursorOffset = (): number =>
    shown?.model.getOffsetAt(editor.getPosition() ?? { lineNumber: 1, column: 1 }) ?? 0;

  function mirror(change: () => void): void {
    if (isMirroring) return;
    isMirroring = true;
    try {
      change();
    } finally {
      isMirroring = false;
    }
  }

  function switchTo(file: OpenFile, state: WorkspaceState): void {
    if (shown) shown.view = editor.saveViewState();
    shown = file;
    editor.setModel(file.model);
    editor.updateOptions({ readOnly: !selectCanEdit(state) });
    if (file.view) editor.restoreViewState(file.view);
    else editor.setPosition(file.model.getPositionAt(state.cursor));
  }

  function follow(state: WorkspaceState, previous?: WorkspaceState): void {
    if (!state.document) return;
    const file = fileOnShow(state);
    const { model } = file;
    const isSwitch = file !== shown;
    if (isSwitch) switchTo(file, state);
    if (isSwitch || state.text !== previous?.text) editUndoably(editor, model, state.text);
    else if (state.cursor !== previous?.cursor) editor.setPosition(model.getPositionAt(state.cursor));
    if (state.revealed && state.revealed !== previous?.revealed) {
      const range = rangeOf(model, state.revealed.span);
      editor.setPosition(range.getStartPosition());
      editor.revealRangeInCenterIfOutsideViewport(range);
      // On a narrow screen the editor's tab has yet to come to the front.
      if (state.revealed.focus) requestAnimationFrame(() => editor.focus());
    }
    disposeClosedFiles(state);
    moveCursor(cursorOffset());
  }

  const listeners = [
    editor.onDidChangeModelContent(() => mirror(() => replaceText(editor.getValue(), cursorOffset()))),
    editor.onDidChangeModelContent(({ changes }) => shown && colourEdit(shown.model, changes[0].range.startLineNumber)),
    editor.onDidChangeCursorPosition(() =>
      // A keystroke moves the cursor first; it then reaches the store together with the text.
      mirror(() => shown?.model.getValueLength() === useWorkspace.getState().text.length && moveCursor(cursorOffset())),
    ),
  ];
  const unsubscribe = useWorkspace.subscribe((state, previous) => mirror(() => follow(state, previous)));
  mirror(() => follow(useWorkspace.getState()));

  return {
    dispose(): void {
      unsubscribe();
      listeners.forEach((listener) => listener.dispose());
    },
  };
}
