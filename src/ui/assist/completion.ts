/** Suggestions and parameter hints. */
import { languages, Range, type IDisposable } from 'monaco-editor/editor';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/snippet/register';
import type { Completion } from '../../kotlin/service';
import { LANGUAGE_ID } from '../editor/language';
import { askUnlessHidden } from './ask';
import { codeBlock, plain, prose } from './markdown';

const { CompletionItemKind: Kind } = languages;

const KINDS: Record<Completion['kind'], languages.CompletionItemKind> = {
  function: Kind.Method,
  variable: Kind.Variable,
  class: Kind.Class,
  interface: Kind.Interface,
  typeParameter: Kind.TypeParameter,
  keyword: Kind.Keyword,
};
const CALLS = { empty: '()', arguments: '($0)', lambda: ' { $0 }' };
const SHOW_PARAMETERS = { id: 'editor.action.triggerParameterHints', title: 'Show the parameters' };

function toItem(completion: Completion, index: number, range: Range, isCalled: boolean): languages.CompletionItem {
  const { name, kind, signature, declaration, blocked, note } = completion;
  const call = isCalled ? undefined : completion.call;
  const written = kind === 'keyword' || /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) ? name : `\`${name}\``;
  return {
    label: { label: name, detail: signature, description: blocked ? 'projected out: no value fits' : undefined },
    kind: KINDS[kind],
    tags: blocked ? [languages.CompletionItemTag.Deprecated] : undefined,
    detail: note && plain(note),
    documentation: declaration && { value: codeBlock(declaration) },
    insertText: written.replace(/[$\\}]/g, '\\$&') + (call ? CALLS[call] : ''),
    insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
    command: call === 'arguments' ? SHOW_PARAMETERS : undefined,
    sortText: String(index).padStart(5, '0'),
    range,
  };
}

const suggestions: languages.CompletionItemProvider = {
  triggerCharacters: ['.'],
  async provideCompletionItems(model, position, _context, token) {
    const [text, offset] = [model.getValue(), model.getOffsetAt(position)];
    const found = await askUnlessHidden('completionsAt', [text, offset], token);
    if (!found) return undefined;
    const range = new Range(
      position.lineNumber,
      position.column - (offset - found.start),
      position.lineNumber,
      position.column,
    );
    const isCalled = /^\w*(?:[(<]| \{)/.test(text.slice(offset, offset + 80));
    return {
      suggestions: found.items.map((item, index) => toItem(item, index, range, isCalled)),
      incomplete: found.incomplete,
    };
  },
};

const parameterHints: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ['(', ','],
  async provideSignatureHelp(model, position, token) {
    const hints = await askUnlessHidden('parameterHintsAt', [model.getValue(), model.getOffsetAt(position)], token);
    if (!hints) return undefined;
    const signatures = hints.signatures.map(({ label, parameters, active, note }) => ({
      label,
      parameters: parameters.map((span) => ({ label: span })),
      activeParameter: active,
      documentation: note && { value: prose(note) },
    }));
    return { value: { signatures, activeSignature: hints.chosen, activeParameter: 0 }, dispose: () => undefined };
  },
};

export function provideCompletion(): IDisposable[] {
  return [
    languages.registerCompletionItemProvider(LANGUAGE_ID, suggestions),
    languages.registerSignatureHelpProvider(LANGUAGE_ID, parameterHints),
  ];
}
