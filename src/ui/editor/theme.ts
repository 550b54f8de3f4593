import { editor } from 'monaco-editor/editor';
import { resolveColor, type Theme } from '../common/theme';

export const THEME_NAME = 'variance-lab';

const CODE_KINDS = ['keyword', 'type', 'string', 'number', 'comment', 'annotation'];

/** Monaco's colour names, by the design token that they take. */
const COLORS: Record<string, string[]> = {
  '--surface': ['editor.background', 'editorWidget.background', 'menu.background', 'input.background'],
  '--surface-sunken': [
    'editor.lineHighlightBackground',
    'editorHoverWidget.statusBarBackground',
    'editorInlayHint.background',
  ],
  '--border': [
    'editorWidget.border',
    'editorHoverWidget.border',
    'editorSuggestWidget.border',
    'editorIndentGuide.background1',
  ],
  '--border-strong': ['editorBracketMatch.border', 'input.border'],
  '--text': [
    'editor.foreground',
    'editorWidget.foreground',
    'editorLineNumber.activeForeground',
    'list.activeSelectionForeground',
    'editorSuggestWidget.selectedForeground',
    'editorSuggestWidget.selectedIconForeground',
    'quickInputList.focusForeground',
  ],
  '--text-muted': ['editorInlayHint.foreground', 'descriptionForeground'],
  '--code-comment': ['editorLineNumber.foreground', 'editorLineNumber.dimmedForeground'],
  '--accent': [
    'focusBorder',
    'editorCursor.foreground',
    'editorInfo.foreground',
    'textLink.foreground',
    'list.highlightForeground',
    'list.focusHighlightForeground',
  ],
  '--accent-soft': [
    'list.activeSelectionBackground',
    'quickInputList.focusBackground',
    'editorBracketMatch.background',
  ],
  '--error': ['editorError.foreground'],
  '--warning': ['editorWarning.foreground'],
};

/** Builds Monaco's theme from the design tokens as they now stand. */
export function applyEditorTheme(theme: Theme): void {
  const colors = Object.entries(COLORS).flatMap(([token, names]) => {
    const color = resolveColor(token);
    return names.map((name): [string, string] => [name, color]);
  });
  editor.defineTheme(THEME_NAME, {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: resolveColor('--text'), background: resolveColor('--surface') },
      ...CODE_KINDS.map((kind) => ({ token: kind, foreground: resolveColor(`--code-${kind}`) })),
      ...['out', 'in'].map((kind) => ({ token: kind, foreground: resolveColor(`--${kind}`), fontStyle: 'bold' })),
    ],
    colors: { ...Object.fromEntries(colors), 'editor.selectionBackground': `${resolveColor('--accent')}33` },
  });
  editor.setTheme(THEME_NAME);
}
