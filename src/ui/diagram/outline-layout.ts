/** One type to a row, indented under its supertype. It stays narrow however many classes there are. */
import type { DiagramEdge } from '../../kotlin/service';
import { NODE_HEIGHT, edgeKey, midpoint, type Box, type GraphLayout, type Route } from './geometry';

const ROW_HEIGHT = NODE_HEIGHT + 13;
const INDENT = 30;
const TRUNK_OFFSET = 10;
const LANE_WIDTH = 10;
const FIRST_LANE = 20;

export function outlineLayout(widths: readonly number[], edges: readonly DiagramEdge[]): GraphLayout {
  // A type is indented under its deepest supertype. Its edges to any others go round the right-hand side.
  const depths: number[] = [];
  const parentsOf = (node: number): DiagramEdge[] => edges.filter(({ lower }) => lower === node);
  const depthOf = (node: number): number =>
    (depths[node] ??= Math.max(0, ...parentsOf(node).map(({ upper }) => depthOf(upper) + 1)));
  const branches = widths.flatMap(
    (_, node) => parentsOf(node).find(({ upper }) => depthOf(upper) + 1 === depthOf(node)) ?? [],
  );
  const boxes: Box[] = [];
  let row = 0;
  const place = (node: number, depth: number): void => {
    boxes[node] = { x: depth * INDENT, y: row++ * ROW_HEIGHT, width: widths[node], height: NODE_HEIGHT };
    for (const { lower, upper } of branches) if (upper === node) place(lower, depth + 1);
  };
  widths.forEach((_, node) => {
    if (!branches.some(({ lower }) => lower === node)) place(node, 0);
  });

  const right = Math.max(...boxes.map(({ x, width }) => x + width));
  const lanes = [...new Set(edges.filter((edge) => !branches.includes(edge)).map(({ upper }) => upper))];
  const laneX = (upper: number): number => right + FIRST_LANE + lanes.indexOf(upper) * LANE_WIDTH;
  const routes = new Map(
    edges.map((edge) => {
      const [lower, upper] = [boxes[edge.lower], boxes[edge.upper]];
      return [edgeKey(edge), branches.includes(edge) ? branch(lower, upper) : detour(lower, upper, laneX(edge.upper))];
    }),
  );
  return { width: Math.max(right, ...lanes.map(laneX)), height: (row - 1) * ROW_HEIGHT + NODE_HEIGHT, boxes, routes };
}

function branch(lower: Box, upper: Box): Route {
  const start = { x: lower.x - 1, y: lower.y + NODE_HEIGHT / 2 };
  const corner = { x: upper.x + TRUNK_OFFSET, y: start.y };
  return {
    points: [start, corner, { x: corner.x, y: upper.y + NODE_HEIGHT + 1 }],
    middle: midpoint(start, corner),
    bend: 6,
  };
}

/** It leaves a little above the middle of a node and arrives a little below, so that the two never merge. */
function detour(lower: Box, upper: Box, x: number): Route {
  const start = { x: lower.x + lower.width + 1, y: lower.y + NODE_HEIGHT * 0.35 };
  const end = { x: upper.x + upper.width + 1, y: upper.y + NODE_HEIGHT * 0.65 };
  const corner = { x, y: start.y };
  return { points: [start, corner, { x, y: end.y }, end], middle: midpoint(start, corner), bend: 6 };
}
