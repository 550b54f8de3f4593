import { useState, type KeyboardEvent, type ReactElement, type Ref } from 'react';
import type { Arrow, Diagram, DiagramNode } from '../../kotlin/service';
import { edgeKey } from './geometry';
import { EdgeShape, NodeShape } from './GraphShapes';
import { TITLE_BASELINE, type Scene } from './scene';

interface DiagramSvgProps {
  ref: Ref<SVGSVGElement>;
  diagram: Diagram;
  scene: Scene;
  zoom: number;
  /** Labels. */
  lit: readonly string[];
  picked: readonly string[];
  onPick(label: string): void;
}

const TONES: Record<Arrow, string> = {
  kept: 'out',
  reversed: 'in',
  crossed: 'invariant',
  both: 'plain',
  hidden: 'plain',
};
const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

function projectionTone(...ends: DiagramNode[]): string {
  return ends.map(({ projection }) => projection).find((kind) => kind === 'out' || kind === 'in') ?? 'plain';
}

/** The diagram is one tab stop, and the arrow keys go through its nodes. */
function moveFocus(event: KeyboardEvent<SVGSVGElement>): void {
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  const nodes = [...event.currentTarget.querySelectorAll<SVGGElement>('.diagram-node')];
  nodes.at((nodes.indexOf(event.target as SVGGElement) + step) % nodes.length)?.focus();
}

export function DiagramSvg({ ref, diagram, scene, zoom, lit, picked, onPick }: DiagramSvgProps): ReactElement {
  const { graphs, note } = diagram;
  const [lastFocused, setLastFocused] = useState('');
  const labels = graphs.flatMap(({ nodes }) => nodes.map(({ label }) => label));
  const tabStop = labels.includes(lastFocused) ? lastFocused : labels[0];
  const unspaced = (text: string): string => text.replace(/\s/g, '');
  return (
    <svg
      ref={ref}
      className="diagram-svg"
      viewBox={`0 0 ${scene.width} ${scene.height}`}
      width={Math.floor(scene.width * zoom)}
      height={Math.floor(scene.height * zoom)}
      role="group"
      aria-label="Subtype diagram"
      onKeyDown={moveFocus}
    >
      {graphs.map(({ title, nodes, edges }, i) => {
        const { layout, origin, left, width } = scene.columns[i];
        const inReadingOrder = nodes
          .map((node, index) => ({ node, index, box: layout.boxes[index] }))
          .sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);
        return (
          <g key={i} role="group" aria-label={title}>
            {i > 0 && <path className="diagram-divider" d={`M${left} 10V${scene.height - 10}`} />}
            <text
              className="diagram-title"
              x={left + width / 2}
              y={TITLE_BASELINE}
              fontSize={12}
              textAnchor="middle"
              aria-hidden
            >
              {title}
            </text>
            <g transform={`translate(${origin.x} ${origin.y})`}>
              {edges.map((edge) => {
                const route = layout.routes.get(edgeKey(edge));
                const tone = i > 0 ? TONES[edge.arrow] : projectionTone(nodes[edge.upper], nodes[edge.lower]);
                return route && <EdgeShape key={edgeKey(edge)} route={route} arrow={edge.arrow} tone={tone} />;
              })}
              {inReadingOrder.map(({ node, index, box }) => (
                <NodeShape
                  key={node.label}
                  node={node}
                  box={box}
                  holds={note?.holds}
                  isLeaf={!edges.some(({ upper }) => upper === index)}
                  lit={[node.label, ...(node.synonyms ?? [])].some((name) =>
                    lit.some((other) => unspaced(other) === unspaced(name)),
                  )}
                  picked={picked.includes(node.label)}
                  isTabStop={node.label === tabStop}
                  onPick={() => onPick(node.label)}
                  onFocus={() => setLastFocused(node.label)}
                />
              ))}
            </g>
          </g>
        );
      })}
    </svg>
  );
}
