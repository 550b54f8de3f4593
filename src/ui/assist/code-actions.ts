/** The light bulb. */
import { editor as monaco, languages, type IDisposable } from 'monaco-editor/editor';
import 'monaco-editor/features/codeAction/register';
import type { Fix } from '../../kotlin/service';
import { LANGUAGE_ID } from '../editor/language';
import { selectCanEdit, selectVerdictsHidden, useWorkspace } from '../workspace/store';
import { applyFix, offersFixes } from './apply-fix';
import { ask } from './ask';
import { plain } from './markdown';

const APPLY_FIX = 'varianceLab.applyFix';
const MAX_PROBLEMS = 3;
/** Monaco asks after every keystroke. A search for fixes must not hold up the check of the next one. */
const SETTLE_MS = 250;

const provider: languages.CodeActionProvider = {
  async provideCodeActions(model, range, { trigger }, token) {
    if (trigger === languages.CodeActionTriggerType.Auto)
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    const state = useWorkspace.getState();
    if (token.isCancellationRequested || selectVerdictsHidden(state) || !selectCanEdit(state)) return undefined;
    const { text } = state;
    const problems = state.problems ?? (await ask('check', [text], token)) ?? [];
    const onLine = problems.filter(
      (problem) =>
        problem.line <= range.endLineNumber && range.startLineNumber <= problem.endLine && offersFixes(state, problem),
    );
    const offset = model.getOffsetAt(range.getStartPosition());
    const underCursor = onLine.filter(({ start, end }) => start <= offset && offset <= end);

    const actions = new Map<string, languages.CodeAction>();
    for (const { start, code } of (underCursor.length > 0 ? underCursor : onLine).slice(0, MAX_PROBLEMS)) {
      for (const fix of (await ask('fixesFor', [text, { start, code }], token)) ?? []) {
        const title = plain(`${fix.title}. ${fix.cost}`);
        actions.set(fix.source, { title, kind: 'quickfix', command: { id: APPLY_FIX, title, arguments: [text, fix] } });
      }
    }
    return { actions: [...actions.values()], dispose: () => undefined };
  },
};

export function provideFixes(): IDisposable[] {
  return [
    monaco.registerCommand(APPLY_FIX, (_accessor, text: string, fix: Fix) => applyFix(text, fix)),
    languages.registerCodeActionProvider(LANGUAGE_ID, provider, { providedCodeActionKinds: ['quickfix'] }),
  ];
}
