import { setCodeAside } from '../../sharing/saved-code';
import { notify } from '../common/notices';
import { replaceOwnText, revealSpan } from './actions';
import { useWorkspace } from './store';

/**
 * Puts other code in place of the learner's. Undo does not outlast the page, so the learner's is set aside as well,
 * unless it is one of `stockTexts` and so none of their work.
 */
export function loadCode(name: string, text: string, stockTexts: string[] = []): void {
  const { document, ownText: earlier } = useWorkspace.getState();
  if (!document) return;
  const isWork = ![text, document.startText, ...stockTexts].includes(earlier) && earlier.trim() !== '';
  if (isWork) setCodeAside(document.id, earlier, 'replaced');
  replaceOwnText(text);
  revealSpan({ start: 0, end: 0 });
  if (!isWork) return;
  const undo = (): void => {
    if (useWorkspace.getState().document === document) loadCode('your earlier code', earlier, [text]);
  };
  notify({
    id: 'loaded',
    text: `Opened ${name}. Your earlier code is set aside.`,
    action: { label: 'Undo', run: undo },
  });
}
