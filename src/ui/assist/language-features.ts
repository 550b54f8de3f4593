import type { editor as monaco, IDisposable } from 'monaco-editor/editor';
import { provideFixes } from './code-actions';
import { provideCompletion } from './completion';
import { provideDefinitions } from './definition';
import { provideTypes } from './types-on-show';

/** Makes the editor know Kotlin. */
export function bindLanguageFeatures(editor: monaco.IStandaloneCodeEditor): IDisposable {
  const features = [...provideFixes(), ...provideCompletion(), ...provideTypes(editor), ...provideDefinitions()];
  return { dispose: () => features.forEach((feature) => feature.dispose()) };
}
