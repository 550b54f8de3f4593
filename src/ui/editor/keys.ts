import { editor as monaco, KeyCode, KeyMod, type IDisposable } from 'monaco-editor/editor';

/** Escape closes each of these first. */
const ESCAPE_IS_FREE = [
  'suggestWidgetVisible',
  'findWidgetVisible',
  'parameterHintsVisible',
  'markersNavigationVisible',
  'editorHoverFocused',
  'editorHasMultipleSelections',
  'inSnippetMode',
]
  .map((context) => `!${context}`)
  .join(' && ');

// Left to the page, where it runs the program.
monaco.addKeybindingRule({ keybinding: KeyMod.CtrlCmd | KeyCode.Enter, command: '-editor.action.insertLineAfter' });

/** Tab indents, so the keyboard needs another way out. */
export function bindKeys(editor: monaco.IStandaloneCodeEditor): IDisposable {
  return editor.addAction({
    id: 'leave-editor',
    label: 'Leave the editor',
    keybindings: [KeyCode.Escape],
    keybindingContext: ESCAPE_IS_FREE,
    run: () => document.querySelector<HTMLElement>('.problems')?.focus(),
  });
}
