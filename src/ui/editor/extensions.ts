import type { editor, IDisposable } from 'monaco-editor/editor';
import { bindLanguageFeatures } from '../assist/language-features';
import { markPositions } from '../why/position-marks';
import { serveScrollRequests } from '../why/scroll-requests';

/** Runs when an editor mounts; what it returns is disposed when the editor goes. The editor's model changes over time. */
export type EditorExtension = (editor: editor.IStandaloneCodeEditor) => IDisposable;

/** Loaded with Monaco, so an extension may import `monaco-editor/editor` and the features that it needs. */
export const EDITOR_EXTENSIONS: EditorExtension[] = [markPositions, serveScrollRequests, bindLanguageFeatures];
