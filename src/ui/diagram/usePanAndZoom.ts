import { useCallback, useEffect, useLayoutEffect, useRef, useState, type PointerEvent, type RefObject } from 'react';

export const MIN_ZOOM = 0.4;
export const MAX_ZOOM = 3;

export interface PanAndZoom {
  /** The scrolling element's width, once it is known. */
  width: number | undefined;
  /** Relative to the size that fits. */
  zoom: number;
  zoomBy(factor: number): void;
  onPointerDown(event: PointerEvent<HTMLElement>): void;
  onPointerMove(event: PointerEvent<HTMLElement>): void;
}

const clamp = (zoom: number): number => Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom));

/** Panning is the element's own scrolling, so touch, wheel and keyboard need nothing. This adds dragging and zoom. */
export function usePanAndZoom(viewport: RefObject<HTMLElement | null>): PanAndZoom {
  const [width, setWidth] = useState<number>();
  const [zoom, setZoom] = useState(1);
  const drawnZoom = useRef(zoom);
  const zoomBy = useCallback((factor: number) => setZoom((last) => clamp(last * factor)), []);

  useLayoutEffect(() => {
    const element = viewport.current;
    if (!element) return;
    // The outer width, since a scroll bar that comes and goes with the layout must not change the layout.
    const measure = (): void => setWidth(element.offsetWidth || undefined);
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [viewport]);

  useEffect(() => {
    const element = viewport.current;
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoomBy(Math.exp(-event.deltaY / 300));
    };
    // React's own wheel listener is passive, and could not keep the page from zooming too.
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [viewport, zoomBy]);

  useLayoutEffect(() => {
    const element = viewport.current;
    const growth = zoom / drawnZoom.current - 1;
    drawnZoom.current = zoom;
    element?.scrollBy((element.scrollLeft + element.clientWidth / 2) * growth, element.scrollTop * growth);
  }, [viewport, zoom]);

  return {
    width,
    zoom,
    zoomBy,
    onPointerDown({ target, currentTarget, pointerType, pointerId }) {
      const isBackground = target instanceof SVGElement && !target.closest('[role=button]');
      if (pointerType === 'mouse' && isBackground) currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove({ currentTarget, pointerId, movementX, movementY }) {
      if (currentTarget.hasPointerCapture(pointerId)) currentTarget.scrollBy(-movementX, -movementY);
    },
  };
}
