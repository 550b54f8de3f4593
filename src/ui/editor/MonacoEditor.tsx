import './monaco';
import ReactMonaco from '@monaco-editor/react';
import { editor as monaco } from 'monaco-editor/editor';
import type { ReactElement } from 'react';
import { useTheme } from '../common/theme';
import { EDITOR_EXTENSIONS } from './extensions';
import { bindKeys } from './keys';
import { registerKotlin } from './language';
import { bindMarks } from './marks';
import { METRICS } from './metrics';
import { bindText } from './text-binding';
import { applyEditorTheme, THEME_NAME } from './theme';

declare global {
  interface Window {
    /** The mounted editor, for the browser tests and the benchmark. */
    varianceLabEditor?: monaco.IStandaloneCodeEditor;
  }
}

registerKotlin();
applyEditorTheme(useTheme.getState());
useTheme.subscribe(applyEditorTheme);
document.fonts.addEventListener('loadingdone', () => monaco.remeasureFonts());

const OPTIONS: monaco.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'Kotlin code. Press Escape to leave the editor.',
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--font-code'),
  fontSize: METRICS.fontSize,
  lineHeight: METRICS.lineHeight,
  padding: { top: METRICS.paddingTop, bottom: METRICS.paddingTop },
  glyphMargin: true,
  lineNumbersMinChars: 2,
  lineDecorationsWidth: METRICS.numberGap,
  scrollbar: { verticalScrollbarSize: METRICS.scrollbar, useShadows: false, alwaysConsumeMouseWheel: false },
  folding: false,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  renderLineHighlight: 'all',
  renderLineHighlightOnlyWhenFocus: true,
  renderValidationDecorations: 'on',
  guides: { indentation: false },
  wordWrap: 'on',
  wrappingIndent: 'indent',
  tabSize: 4,
  detectIndentation: false,
  fixedOverflowWidgets: true,
  unusualLineTerminators: 'off',
  wordBasedSuggestions: 'off',
  // Enter starts a new line unless the suggestion would add something.
  acceptSuggestionOnEnter: 'smart',
  // Smaller than the code, so that nobody takes a hint for something written.
  inlayHints: { fontSize: METRICS.fontSize - 3, padding: true, maximumLength: 0 },
  dropIntoEditor: { enabled: false },
};

export default function MonacoEditor({ onReady }: { onReady(): void }): ReactElement {
  function mount(editor: monaco.IStandaloneCodeEditor): void {
    const placeholder = editor.getModel();
    // It was created while hidden, and would wrap its first frame to no width at all.
    editor.layout();
    const bindings = [bindText, bindMarks, bindKeys, ...EDITOR_EXTENSIONS].map((bind) => bind(editor));
    if (placeholder !== editor.getModel()) placeholder?.dispose();
    window.varianceLabEditor = editor;
    editor.onDidDispose(() => {
      bindings.forEach((binding) => binding.dispose());
      if (window.varianceLabEditor === editor) delete window.varianceLabEditor;
    });
    editor.render(true);
    onReady();
  }
  return <ReactMonaco theme={THEME_NAME} options={OPTIONS} loading={null} keepCurrentModel onMount={mount} />;
}
