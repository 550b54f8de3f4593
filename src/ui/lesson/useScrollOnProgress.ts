import { useEffect, useRef, type RefObject } from 'react';

/** Brings an element into view each time `step` grows. What was there when the lesson opened stays where it is. */
export function useScrollOnProgress<T extends HTMLElement>(
  step: number,
  block: ScrollLogicalPosition,
): RefObject<T | null> {
  const element = useRef<T>(null);
  const previous = useRef(step);
  useEffect(() => {
    if (step > previous.current) element.current?.scrollIntoView({ block });
    previous.current = step;
  }, [step, block]);
  return element;
}
