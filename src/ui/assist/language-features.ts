import type { editor as monaco, IDisposable } from 'monaco-editor/editor';
import { provideFixes } from './code-actions';
import { provideCompletion } from './completion';
import { provideDefinitions } from './definition';
import { provideTypes } from './types-on-show';

/** Makes the editor know Kotlin. */
export function bindLanguageFeatures(editor: monaco.IStandaloneCodeEditor): IDisposable {
  editor.updateOptions({
    // Enter starts a new line unless the suggestion would add something.
    acceptSuggestionOnEnter: 'smart',
    suggest: { showWords: false, showDeprecated: true, matchOnWordStartOnly: true },
    inlayHints: { maximumLength: 0 },
  });
  const features = [...provideFixes(), ...provideCompletion(), ...provideTypes(editor), ...provideDefinitions()];
  return { dispose: () => features.forEach((feature) => feature.dispose()) };
}
