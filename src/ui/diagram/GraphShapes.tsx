import type { KeyboardEvent, ReactElement } from 'react';
import type { Arrow, DiagramNode } from '../../kotlin/service';
import { FONT_SIZE, arrowhead, pathOf, type Box, type Route } from './geometry';

const TAG_FONT_SIZE = 9.5;
/** Tags are set in the code font, since the width of the system's font is not known. */
const TAG_CHARACTER_WIDTH = TAG_FONT_SIZE * 0.6;

/** `tone` is the colour's name: a variance, or `plain`. */
export function EdgeShape({ route, arrow, tone }: { route: Route; arrow: Arrow; tone: string }): ReactElement {
  const { x, y } = route.middle;
  return (
    <g className="diagram-edge" data-arrow={arrow} data-tone={tone}>
      <path className="diagram-line" d={pathOf(route)} />
      {(arrow === 'kept' || arrow === 'both') && <path className="diagram-head" d={arrowhead(route, 'upper')} />}
      {(arrow === 'reversed' || arrow === 'both') && <path className="diagram-head" d={arrowhead(route, 'lower')} />}
      {(arrow === 'crossed' || arrow === 'hidden') && (
        <g transform={`translate(${x} ${y})`}>
          <rect className="diagram-stop" x={-7} y={-7} width={14} height={14} rx={arrow === 'hidden' ? 7 : 2} />
          {arrow === 'crossed' ? (
            <path className="diagram-cross" d="M-3 -3 3 3M3 -3 -3 3" />
          ) : (
            <text className="diagram-question" y={3.8} fontSize={11} textAnchor="middle">
              ?
            </text>
          )}
        </g>
      )}
    </g>
  );
}

export interface NodeShapeProps {
  node: DiagramNode;
  box: Box;
  /** Whether the pair that `node.role` belongs to is allowed. */
  holds: boolean | undefined;
  /** No edge meets its lower side, so its tag can go there. */
  isLeaf: boolean;
  lit: boolean;
  picked: boolean;
  isTabStop: boolean;
  onPick(): void;
  onFocus(): void;
}

export function NodeShape(props: NodeShapeProps): ReactElement {
  const { node, box, holds, isLeaf, lit, picked, isTabStop, onPick, onFocus } = props;
  const { label, varying = { start: 0, end: 0 }, role, fault, synonyms = [] } = node;
  const tag = role ?? (fault && 'illegal');
  const tagWidth = (tag?.length ?? 0) * TAG_CHARACTER_WIDTH + 9;
  const detail =
    fault?.replaceAll('`', '') ?? (synonyms.length > 0 ? `The same type as ${synonyms.join(' and ')}` : '');
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onPick();
  };
  return (
    <g
      className="diagram-node"
      transform={`translate(${box.x} ${box.y})`}
      role="button"
      tabIndex={isTabStop ? 0 : -1}
      aria-label={tag ? `${label}, ${tag}` : label}
      aria-pressed={picked}
      data-pair={role && (holds ? 'allowed' : 'rejected')}
      data-focused={node.focused || undefined}
      data-lit={lit || undefined}
      data-illegal={!!fault || undefined}
      onClick={onPick}
      onFocus={onFocus}
      onKeyDown={onKeyDown}
    >
      {detail && <title>{detail}</title>}
      <rect className="diagram-ring" x={-3} y={-3} width={box.width + 6} height={box.height + 6} rx={10} />
      <rect className="diagram-box" width={box.width} height={box.height} rx={7} />
      <text
        className="diagram-label"
        x={box.width / 2}
        y={box.height / 2 + FONT_SIZE * 0.35}
        fontSize={FONT_SIZE}
        textAnchor="middle"
      >
        {label.slice(0, varying.start)}
        <Argument text={label.slice(varying.start, varying.end)} />
        {label.slice(varying.end)}
      </text>
      {tag && (
        <g className="diagram-tag" transform={`translate(${box.width - tagWidth + 4} ${isLeaf ? box.height - 5 : -8})`}>
          <rect width={tagWidth} height={13} rx={6.5} />
          <text x={tagWidth / 2} y={9.5} fontSize={TAG_FONT_SIZE} textAnchor="middle">
            {tag}
          </text>
        </g>
      )}
    </g>
  );
}

function Argument({ text }: { text: string }): ReactElement {
  const [projection = ''] = /^(out|in)(?= )/.exec(text) ?? [];
  return (
    <tspan className="diagram-argument">
      {projection && <tspan className={`diagram-${projection}`}>{projection}</tspan>}
      {text.slice(projection.length)}
    </tspan>
  );
}
