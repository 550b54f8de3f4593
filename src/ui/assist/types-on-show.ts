/** Hovers and inlay hints. */
import { Emitter, languages, type editor as monaco, type IDisposable } from 'monaco-editor/editor';
import 'monaco-editor/features/inlayHints/register';
import { inlayHintsSlot } from '../../sharing/preferences';
import { LANGUAGE_ID } from '../editor/language';
import { rangeOf } from '../editor/ranges';
import { selectVerdictsHidden, useWorkspace } from '../workspace/store';
import { askUnlessHidden } from './ask';
import { codeBlock, prose } from './markdown';

const wantsHints = (): boolean => inlayHintsSlot.read() ?? true;

const hovers: languages.HoverProvider = {
  async provideHover(model, position, token) {
    const hover = await askUnlessHidden('hoverAt', [model.getValue(), model.getOffsetAt(position)], token);
    if (!hover) return undefined;
    return {
      range: rangeOf(model, hover),
      contents: [{ value: [codeBlock(hover.code), ...hover.notes.map(prose)].join('\n\n') }],
    };
  },
};

export function provideTypes(editor: monaco.IStandaloneCodeEditor): IDisposable[] {
  const changed = new Emitter<void>();
  const hints: languages.InlayHintsProvider = {
    onDidChangeInlayHints: changed.event,
    async provideInlayHints(model, range, token) {
      const span = {
        start: model.getOffsetAt(range.getStartPosition()),
        end: model.getOffsetAt(range.getEndPosition()),
      };
      const found = (wantsHints() && (await askUnlessHidden('inlayHints', [model.getValue(), span], token))) || [];
      const toHint = ({ offset, text }: (typeof found)[number]): languages.InlayHint => ({
        position: model.getPositionAt(offset),
        label: text,
        kind: languages.InlayHintKind.Type,
      });
      return { hints: found.map(toHint), dispose: () => undefined };
    },
  };
  const subscriptions = [
    useWorkspace.subscribe(
      (state, previous) => selectVerdictsHidden(state) !== selectVerdictsHidden(previous) && changed.fire(),
    ),
    inlayHintsSlot.subscribe(() => changed.fire()),
  ];
  return [
    languages.registerHoverProvider(LANGUAGE_ID, hovers),
    languages.registerInlayHintsProvider(LANGUAGE_ID, hints),
    editor.addAction({
      id: 'toggle-inlay-hints',
      label: 'Show or Hide Inferred Types',
      contextMenuGroupId: 'navigation',
      contextMenuOrder: 9,
      run: () => inlayHintsSlot.write(!wantsHints()),
    }),
    changed,
    ...subscriptions.map((dispose) => ({ dispose })),
  ];
}
