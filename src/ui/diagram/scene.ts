/** Sets a diagram's graphs side by side, in the layout that fits the pane. */
import type { Diagram } from '../../kotlin/service';
import { nodeWidth, type GraphLayout, type Point } from './geometry';
import { layeredLayout } from './layered-layout';
import { outlineLayout } from './outline-layout';
import { projectionsLayout } from './projections-layout';

export interface Column {
  layout: GraphLayout;
  /** Where the layout's origin goes. */
  origin: Point;
  /** The column's own extent, which may be wider than its layout. */
  left: number;
  width: number;
}

export interface Scene {
  width: number;
  height: number;
  columns: Column[];
  /** The zoom at which it fits the pane, or comes as near as stays legible. */
  fit: number;
}

/** All that the layout depends on. */
export type Shape = Pick<Diagram, 'view' | 'graphs'>;

export const TITLE_BASELINE = 22;
const TOP = 44;
const BOTTOM = 18;
const COLUMN_PADDING = 10;
const TITLE_CHARACTER_WIDTH = 6.4;
/** Layers are given up for an outline when they would have to shrink below this. */
const MIN_LAYERED_ZOOM = 0.82;
const MIN_FIT = 0.62;
const MAX_LAYERED_NODES = 24;

export function composeScene({ view, graphs }: Shape, paneWidth: number): Scene {
  // Both graphs are laid out by the first one's edges, which gives them one shape.
  const [{ edges, nodes }] = graphs;
  const widths = graphs.map((graph) => graph.nodes.map(({ label }) => nodeWidth(label)));
  const titles = graphs.map(({ title }) => title.length * TITLE_CHARACTER_WIDTH);
  const arranged = (layouts: GraphLayout[]): Scene => arrange(layouts, titles, paneWidth);
  if (view === 'projections')
    return arranged(widths.map((row) => projectionsLayout(nodes, row, edges) ?? layeredLayout(row, edges, 34)));
  const layered = nodes.length <= MAX_LAYERED_NODES && arranged(widths.map((row) => layeredLayout(row, edges, 56)));
  if (layered && layered.fit >= MIN_LAYERED_ZOOM) return layered;
  const outline = arranged(widths.map((row) => outlineLayout(row, edges)));
  return layered && layered.width <= outline.width ? layered : outline;
}

function arrange(layouts: readonly GraphLayout[], titleWidths: readonly number[], paneWidth: number): Scene {
  const needed = layouts.map(({ width }, i) => Math.max(width, titleWidths[i]) + 2 * COLUMN_PADDING);
  const total = needed.reduce((sum, width) => sum + width, 0);
  const spare = Math.max(0, paneWidth - total) / layouts.length;
  let left = 0;
  const columns = layouts.map((layout, i): Column => {
    const width = needed[i] + spare;
    const column = { layout, left, width, origin: { x: left + (width - layout.width) / 2, y: TOP } };
    left += width;
    return column;
  });
  const height = TOP + Math.max(...layouts.map((layout) => layout.height)) + BOTTOM;
  return { width: left, height, columns, fit: Math.max(MIN_FIT, Math.min(1, paneWidth / total)) };
}
