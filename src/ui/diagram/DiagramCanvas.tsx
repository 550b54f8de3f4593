import { Download, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { memo, useMemo, useRef, type ReactElement, type RefObject } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Diagram } from '../../kotlin/service';
import { IconButton } from '../common/Button';
import { Menu, MenuItem } from '../common/Menu';
import { notify } from '../common/notices';
import { useWorkspace } from '../workspace/store';
import { DiagramSvg } from './DiagramSvg';
import { downloadPng, downloadSvg } from './export';
import { composeScene, type Shape } from './scene';
import { MAX_ZOOM, MIN_ZOOM, usePanAndZoom, type PanAndZoom } from './usePanAndZoom';

interface DiagramCanvasProps {
  diagram: Diagram;
  picked: readonly string[];
  onPick(label: string): void;
}

const ZOOM_STEP = 1.25;
const SCROLL_BAR_ROOM = 12;

/** The same for every keystroke that changes no label and no edge, so that those lay nothing out. */
function shapeKey({ view, graphs }: Diagram): string {
  return JSON.stringify({ view, graphs }, [
    'view',
    'graphs',
    'title',
    'nodes',
    'label',
    'projection',
    'edges',
    'lower',
    'upper',
  ]);
}

interface FooterProps extends Pick<PanAndZoom, 'zoom' | 'zoomBy'> {
  svg: RefObject<SVGSVGElement | null>;
}

const Footer = memo(function Footer({ svg, zoom, zoomBy }: FooterProps): ReactElement {
  function savePng(): void {
    if (!svg.current) return;
    downloadPng(svg.current).catch(() => notify({ text: 'The browser could not draw the PNG. Try the SVG instead.' }));
  }

  return (
    <figcaption className="diagram-footer">
      <span className="muted">An arrow reads “can be used as”.</span>
      <IconButton size="small" label="Zoom out" disabled={zoom <= MIN_ZOOM} onClick={() => zoomBy(1 / ZOOM_STEP)}>
        <ZoomOut />
      </IconButton>
      <IconButton size="small" label="Zoom in" disabled={zoom >= MAX_ZOOM} onClick={() => zoomBy(ZOOM_STEP)}>
        <ZoomIn />
      </IconButton>
      <IconButton size="small" label="Fit to the pane" onClick={() => zoomBy(1 / zoom)}>
        <Maximize />
      </IconButton>
      <Menu
        align="end"
        trigger={
          <IconButton size="small" label="Save the diagram">
            <Download />
          </IconButton>
        }
      >
        <MenuItem onSelect={() => svg.current && downloadSvg(svg.current)}>Save as SVG</MenuItem>
        <MenuItem onSelect={savePng}>Save as PNG</MenuItem>
      </Menu>
    </figcaption>
  );
});

export function DiagramCanvas({ diagram, picked, onPick }: DiagramCanvasProps): ReactElement {
  const viewport = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const { width, zoom, zoomBy, ...dragging } = usePanAndZoom(viewport);
  const shape = shapeKey(diagram);
  const scene = useMemo(
    () => width && composeScene(JSON.parse(shape) as Shape, width - SCROLL_BAR_ROOM),
    [shape, width],
  );
  const lit = useWorkspace(
    useShallow((state) => Object.values(state.highlights).flatMap(({ typeNames = [] }) => typeNames)),
  );

  return (
    <figure className="diagram-canvas">
      <div ref={viewport} className="diagram-viewport" {...dragging}>
        {!!scene && (
          <DiagramSvg
            ref={svg}
            diagram={diagram}
            scene={scene}
            zoom={zoom * scene.fit}
            lit={lit}
            picked={picked}
            onPick={onPick}
          />
        )}
      </div>
      <Footer svg={svg} zoom={zoom} zoomBy={zoomBy} />
    </figure>
  );
}
