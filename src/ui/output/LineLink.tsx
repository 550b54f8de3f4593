import type { ReactElement } from 'react';
import type { Place } from '../../kotlin/run/service';
import { revealSpan } from '../workspace/actions';
import { useWorkspace } from '../workspace/store';
import { useRunStore } from './run-store';

/** Jumps to a line of the program that ran. Once the code has changed, the line may have moved, so it is plain text. */
export function LineLink({
  place: { offset, line },
  prefix = 'line ',
}: {
  place: Place;
  prefix?: string;
}): ReactElement {
  const source = useRunStore(({ run }) => run?.source);
  const isCurrent = useWorkspace(({ text }) => text === source);
  if (!isCurrent) return <span>{prefix + line}</span>;
  return (
    <button
      type="button"
      className="run-line"
      onClick={() => revealSpan({ start: offset, end: offset }, { focus: true })}
    >
      {prefix + line}
    </button>
  );
}
