import { useEffect, useId, useMemo, type ReactElement } from 'react';
import type { Place } from '../../kotlin/service';
import { setHighlight } from '../workspace/actions';
import { scrollToSpan } from './scroll-requests';

/** How a view reaches the code that it talks about. A view outside the editor's page has none. */
export interface SourceLinks {
  /** Marks the place while the reader points at it; nothing clears the mark. */
  point(at: Place | undefined): void;
  show(at: Place): void;
}

export function useSourceLinks(): SourceLinks {
  const owner = useId();
  useEffect(() => () => setHighlight(owner, null), [owner]);
  return useMemo(() => {
    const point = (at: Place | undefined): void => setHighlight(owner, at ? { spans: [at] } : null);
    return {
      point,
      show(at) {
        point(at);
        scrollToSpan(at);
      },
    };
  }, [owner]);
}

/** Props for an element that stands for a place in the code. */
export function pointing(at: Place | undefined, links: SourceLinks | undefined): object {
  if (!at || !links) return {};
  const [enter, leave] = [() => links.point(at), () => links.point(undefined)];
  return { onMouseEnter: enter, onFocus: enter, onMouseLeave: leave, onBlur: leave };
}

export function LineLink({
  at,
  links,
}: {
  at: Place | undefined;
  links: SourceLinks | undefined;
}): ReactElement | null {
  if (!at || !links) return null;
  return (
    <button type="button" className="why-line" title="Show it in the code" onClick={() => links.show(at)}>
      line {at.line}
    </button>
  );
}
