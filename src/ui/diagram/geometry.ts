export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** An edge's way from its lower node to its upper node. */
export interface Route {
  points: Point[];
  /** Where a cross or a question mark goes. */
  middle: Point;
  /** How far before and after a corner the line starts to bend. */
  bend: number;
}

export interface GraphLayout {
  width: number;
  height: number;
  /** One for each node. */
  boxes: Box[];
  /** By `edgeKey`. */
  routes: Map<string, Route>;
}

/** The labels are monospaced, so their width needs no measuring. */
export const FONT_SIZE = 12.5;
const CHARACTER_WIDTH = FONT_SIZE * 0.6;
export const NODE_HEIGHT = 28;
const NODE_PADDING = 8;
const MIN_NODE_WIDTH = 44;
const HEAD_LENGTH = 9;
const HEAD_HALF_WIDTH = 4.5;

export function nodeWidth(label: string): number {
  // Most characters beyond the European scripts are about twice as wide.
  const cells = [...label].reduce((sum, character) => sum + (character >= '\u2e80' ? 1.7 : 1), 0);
  return Math.max(MIN_NODE_WIDTH, Math.ceil(cells * CHARACTER_WIDTH) + 2 * NODE_PADDING);
}

export function edgeKey({ lower, upper }: { lower: number; upper: number }): string {
  return `${lower}-${upper}`;
}

export function midpoint(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function write({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

/** The line with rounded corners. It stops a little short, so that it does not blunt an arrowhead. */
export function pathOf({ points: upwards, bend }: Route): string {
  // Drawn from the top, so that the dashes of edges that share a trunk fall on each other.
  const points = upwards.toReversed();
  const last = points.length - 1;
  const corners = points.slice(1, last).map((corner, i) => {
    const [before, after] = [points[i], points[i + 2]].map((next) =>
      towards(corner, next, Math.min(bend, distance(corner, next) / 2)),
    );
    return `L${write(before)}Q${write(corner)} ${write(after)}`;
  });
  const [start, end] = [towards(points[0], points[1], 3), towards(points[last], points[last - 1], 3)];
  return `M${write(start)}${corners.join('')}L${write(end)}`;
}

export function arrowhead({ points }: Route, end: 'lower' | 'upper'): string {
  const [tip, previous] = end === 'lower' ? points : points.toReversed();
  const base = towards(tip, previous, HEAD_LENGTH);
  const [dx, dy] = [tip.y - base.y, base.x - tip.x].map((length) => (length * HEAD_HALF_WIDTH) / HEAD_LENGTH);
  return `M${write(tip)}L${write({ x: base.x + dx, y: base.y + dy })}L${write({ x: base.x - dx, y: base.y - dy })}Z`;
}
