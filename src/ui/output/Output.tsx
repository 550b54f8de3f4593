import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { OutputPiece } from './run-store';

/** Laying out a flood of output would freeze the page, so only its two ends are drawn. */
const SHOWN_AT_EACH_END = 10_000;
const MAX_PIECES = 400;

function abridged(pieces: OutputPiece[]): (OutputPiece | { omitted: number })[] {
  const length = pieces.reduce((sum, { text }) => sum + text.length, 0);
  if (length <= 3 * SHOWN_AT_EACH_END && pieces.length <= MAX_PIECES) return pieces;
  const text = pieces.map((piece) => piece.text).join('');
  if (length <= 3 * SHOWN_AT_EACH_END) return [{ text, stream: 'stdout' }];
  const head = text.slice(0, SHOWN_AT_EACH_END).replace(/\n[^\n]*$/, '\n');
  const tail = text.slice(-SHOWN_AT_EACH_END).replace(/^[^\n]*\n(?=[^])/, '');
  return [
    { text: head, stream: 'stdout' },
    { omitted: length - head.length - tail.length },
    { text: tail, stream: 'stdout' },
  ];
}

/** Follows the end of the output, unless the reader has scrolled away from it. */
export function Output({ pieces }: { pieces: OutputPiece[] }): ReactElement {
  const box = useRef<HTMLPreElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (follows.current && box.current) box.current.scrollTop = box.current.scrollHeight;
  }, [pieces]);
  return (
    <pre
      ref={box}
      className="run-output"
      role="region"
      aria-label="Program output"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
        (follows.current = scrollHeight - scrollTop - clientHeight < 8)
      }
    >
      {abridged(pieces).map((piece, index) =>
        'omitted' in piece ? (
          <span key={index} className="run-omitted muted">
            … {piece.omitted.toLocaleString('en')} characters are not shown …
          </span>
        ) : (
          <span key={index} className={`run-${piece.stream}`}>
            {piece.text}
          </span>
        ),
      )}
    </pre>
  );
}
