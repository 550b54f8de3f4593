/**
 * A Hasse diagram of projections in a fixed, narrow shape: `*` on top, the `out` types down the left, the `in` types
 * down the right, and the exact types along the bottom. Their long edges run up a channel between the two sides.
 */
import type { DiagramEdge, DiagramNode } from '../../kotlin/service';
import { NODE_HEIGHT, edgeKey, midpoint, type Box, type GraphLayout, type Point, type Route } from './geometry';

const ROW_HEIGHT = NODE_HEIGHT + 28;
/** Room above the bottom row for edges to cross. */
const CROSSING_ROOM = 30;
const LANE_WIDTH = 7;
const CHANNEL_MARGIN = 12;
const NODE_GAP = 8;

/** Undefined unless each side is one chain. */
export function projectionsLayout(
  nodes: readonly DiagramNode[],
  widths: readonly number[],
  edges: readonly DiagramEdge[],
): GraphLayout | undefined {
  const ofKind = (kind: DiagramNode['projection']): number[] =>
    nodes.flatMap(({ projection }, i) => (projection === kind ? [i] : []));
  const [star] = ofKind('star');
  const [left, right] = [ofKind('out'), ofKind('in')].map((side) => chainBelow(star, side, edges));
  if (!left?.length || !right?.length) return undefined;

  const rows = Math.max(left.length, right.length);
  const leftRow = (exact: number): number =>
    left.findIndex((node) => edges.some(({ lower, upper }) => lower === exact && upper === node));
  const bottom = ofKind('invariant').sort((a, b) => leftRow(b) - leftRow(a));
  const halfChannel = CHANNEL_MARGIN + (rows - 1) * LANE_WIDTH;
  const sideWidth = Math.max(...[...left, ...right].map((node) => widths[node]));
  const bottomWidth = bottom.reduce((sum, node) => sum + widths[node] + NODE_GAP, -NODE_GAP);
  const width = Math.max(2 * (sideWidth + halfChannel), bottomWidth);
  const centre = width / 2;

  const boxes: Box[] = [];
  const put = (node: number, x: number, y: number): void =>
    void (boxes[node] = { x, y, width: widths[node], height: NODE_HEIGHT });
  put(star, centre - widths[star] / 2, 0);
  for (const [side, sign] of [
    [left, -1],
    [right, 1],
  ] as const) {
    side.forEach((node, i) =>
      put(node, centre + sign * (halfChannel + sideWidth / 2) - widths[node] / 2, (i + 1) * ROW_HEIGHT),
    );
  }
  const bottomY = (rows + 1) * ROW_HEIGHT + CROSSING_ROOM;
  let bottomX = centre - bottomWidth / 2;
  for (const node of bottom) {
    put(node, bottomX, bottomY);
    bottomX += widths[node] + NODE_GAP;
  }

  const routeOf = ({ lower, upper }: DiagramEdge): Point[] => {
    const [from, to] = [boxes[lower], boxes[upper]];
    const sign = left.includes(upper) ? -1 : right.includes(upper) ? 1 : 0;
    const row = Math.round(to.y / ROW_HEIGHT);
    const lean = (box: Box, other: Box): number =>
      middleOf(box) +
      Math.sign(middleOf(other) - middleOf(box)) * Math.min(20, Math.abs(middleOf(other) - middleOf(box)) / 2);
    const arrival = { x: lean(to, from), y: to.y + NODE_HEIGHT + 2 };
    if (!bottom.includes(lower) || row === rows) return [{ x: lean(from, to), y: from.y - 2 }, arrival];
    const lane = centre + sign * (row - 0.5) * LANE_WIDTH;
    const start = { x: middleOf(from) + (sign * from.width) / 5, y: from.y - 2 };
    const mouth = { x: lane, y: rows * ROW_HEIGHT + NODE_HEIGHT };
    if (sign === 0) return [start, mouth, arrival];
    const y = to.y + NODE_HEIGHT / 2;
    return [start, mouth, { x: lane, y }, { x: sign < 0 ? to.x + to.width + 2 : to.x - 2, y }];
  };
  const routes = edges.map((edge): [string, Route] => {
    const points = routeOf(edge);
    return [edgeKey(edge), { points, middle: midpoint(points[0], points[1]), bend: 14 }];
  });
  return { width, height: bottomY + NODE_HEIGHT, boxes, routes: new Map(routes) };
}

function middleOf({ x, width }: Box): number {
  return x + width / 2;
}

/** The nodes from the top down, if each has exactly the next below it. */
function chainBelow(
  top: number | undefined,
  side: readonly number[],
  edges: readonly DiagramEdge[],
): number[] | undefined {
  const chain: number[] = [];
  while (chain.length < side.length) {
    const next = edges.filter(({ lower, upper }) => upper === (chain.at(-1) ?? top) && side.includes(lower));
    if (next.length !== 1) return undefined;
    chain.push(next[0].lower);
  }
  return chain;
}
