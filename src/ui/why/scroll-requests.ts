/** Scrolls the editor to a span and leaves the cursor where it is, since the panel that asks follows the cursor. */
import type { EditorExtension } from '../editor/extensions';
import { showColumn } from '../workspace/actions';
import type { TextSpan } from '../workspace/store';

let scroll: ((span: TextSpan) => void) | undefined;

export function scrollToSpan(span: TextSpan): void {
  showColumn('code');
  // On a narrow screen the editor's tab has yet to come to the front.
  requestAnimationFrame(() => scroll?.(span));
}

export const serveScrollRequests: EditorExtension = (editor) => {
  scroll = ({ start }) => {
    const position = editor.getModel()?.getPositionAt(start);
    if (position) editor.revealPositionInCenterIfOutsideViewport(position);
  };
  return { dispose: () => (scroll = undefined) };
};
