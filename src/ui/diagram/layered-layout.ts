/** Supertypes above their subtypes, in layers. */
import dagre from '@dagrejs/dagre';
import type { DiagramEdge } from '../../kotlin/service';
import { NODE_HEIGHT, edgeKey, midpoint, type Box, type GraphLayout, type Point, type Route } from './geometry';

const NODE_GAP = 10;
const CORNER_CLEARANCE = 12;

export function layeredLayout(widths: readonly number[], edges: readonly DiagramEdge[], layerGap: number): GraphLayout {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ nodesep: NODE_GAP, edgesep: NODE_GAP, ranksep: layerGap });
  widths.forEach((width, i) => graph.setNode(String(i), { width, height: NODE_HEIGHT }));
  // Dagre puts the last edge's subtype leftmost.
  for (const { lower, upper } of edges.toReversed()) graph.setEdge(String(upper), String(lower), {});
  dagre.layout(graph);

  const boxes = widths.map((width, i): Box => {
    const { x, y } = graph.node(String(i)) as Point;
    return { x: x - width / 2, y: y - NODE_HEIGHT / 2, width, height: NODE_HEIGHT };
  });
  const routes = new Map(
    edges.map((edge) => {
      const { points } = graph.edge(String(edge.upper), String(edge.lower)) as { points: Point[] };
      return [edgeKey(edge), route(boxes[edge.lower], boxes[edge.upper], points)];
    }),
  );
  const xs = [
    ...boxes.flatMap(({ x, width }) => [x, x + width]),
    ...[...routes.values()].flatMap(({ points }) => points.map(({ x }) => x)),
  ];
  return { width: Math.max(...xs), height: Math.max(...boxes.map(({ y, height }) => y + height)), boxes, routes };
}

/** Dagre gives a point in and between each layer, top first. Only those in a layer have nodes to get around. */
function route(lower: Box, upper: Box, dagrePoints: readonly Point[]): Route {
  const passes = dagrePoints
    .slice(1, -1)
    .filter((_, i) => i % 2 === 1)
    .reverse()
    .flatMap(({ x, y }) => [
      { x, y: y + NODE_HEIGHT / 2 },
      { x, y: y - NODE_HEIGHT / 2 },
    ]);
  const start = { x: anchor(lower, passes[0]?.x ?? centre(upper), 0.15), y: lower.y - 2 };
  const end = { x: anchor(upper, passes.at(-1)?.x ?? centre(lower), 0.3), y: upper.y + upper.height + 2 };
  const points = [start, ...passes, end];
  return { points, middle: midpoint(points[0], points[1]), bend: 20 };
}

function centre({ x, width }: Box): number {
  return x + width / 2;
}

/** Leans towards the other end, so that the edges of one node fan out. */
function anchor(box: Box, otherX: number, lean: number): number {
  const reach = box.width / 2 - CORNER_CLEARANCE;
  return centre(box) + Math.max(-reach, Math.min(reach, (otherX - centre(box)) * lean));
}
