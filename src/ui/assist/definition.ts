/** "Go to Definition". A library declaration opens in a dialog, since it is not code to edit or check. */
import { editor as monaco, languages, Range, Uri, type IDisposable } from 'monaco-editor/editor';
import 'monaco-editor/features/gotoSymbol/register';
import type { LibraryDeclaration } from '../../kotlin/service';
import { LANGUAGE_ID } from '../editor/language';
import { rangeOf } from '../editor/ranges';
import { ask } from './ask';
import { useLibraryView } from './library-view';

const LIBRARY_URI = Uri.parse('kotlin-library:/declaration.kt');

export function provideDefinitions(): IDisposable[] {
  // Monaco previews a definition under Ctrl+hover, and needs a model for that.
  const preview = monaco.getModel(LIBRARY_URI) ?? monaco.createModel('', LANGUAGE_ID, LIBRARY_URI);
  let latest: LibraryDeclaration | null = null;
  return [
    languages.registerDefinitionProvider(LANGUAGE_ID, {
      async provideDefinition(model, position, token) {
        const definition = await ask('definitionAt', [model.getValue(), model.getOffsetAt(position)], token);
        if (!definition) return undefined;
        if ('own' in definition) return { uri: model.uri, range: rangeOf(model, definition.own) };
        latest = definition.library;
        preview.setValue(latest.text);
        return { uri: LIBRARY_URI, range: new Range(1, 1, 1, 1) };
      },
    }),
    monaco.registerEditorOpener({
      openCodeEditor(_editor, uri) {
        if (uri.scheme !== LIBRARY_URI.scheme) return false;
        useLibraryView.setState({ declaration: latest });
        return true;
      },
    }),
  ];
}
