import { CircleCheck, CircleX, Network } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { Diagram, DiagramNote } from '../../kotlin/service';
import { Button } from '../common/Button';
import { Message } from '../common/Code';
import { EmptyState, Loading } from '../common/EmptyState';
import { useLasting } from '../common/useLasting';
import { revealSpan, showPanel } from '../workspace/actions';
import { selectVerdictsHidden, useWorkspace } from '../workspace/store';
import { AskForm } from './AskForm';
import { DiagramCanvas } from './DiagramCanvas';
import { ParameterControls, ViewControls } from './DiagramControls';
import { DiagramExtras } from './DiagramExtras';
import { followWorkspace, select, selectIsCurrent, useDiagram } from './diagram-store';
import { readSelection } from './selection';
import './diagram.css';

const STALE_NOTICES = {
  halfTyped: 'The code is half typed. The diagram catches up once the syntax is whole.',
  failed: 'This code could not be drawn. The diagram is of an earlier version.',
};

/** Keeps the moment between a keystroke and its answer from flickering. */
const DIM_AFTER_MS = 150;

/** The only part that a keystroke renders before its answer. */
function Frame({ children }: { children: ReactNode }): ReactElement {
  const isCurrent = useDiagram(selectIsCurrent);
  const isDimmed = useLasting(!isCurrent, DIM_AFTER_MS);
  return (
    <div className="diagram" data-current={isCurrent} data-dimmed={isDimmed || undefined}>
      {children}
    </div>
  );
}

export default function DiagramPanel(): ReactElement {
  useEffect(followWorkspace, []);
  const diagram = useDiagram((state) => state.diagram);
  const outcome = useDiagram((state) => state.outcome);
  const concealed = useWorkspace(selectVerdictsHidden);
  const selection = readSelection(useWorkspace((state) => state.diagram));
  if (!diagram)
    return outcome === 'failed' ? <EmptyState icon={<Network />} title="This code could not be drawn" /> : <Loading />;

  const [sub, sup] = selection.ask ?? ['', ''];
  const pick = (label: string): void => {
    if (concealed) return;
    if (sub === '' || sup !== '') select({ ask: [label, ''] });
    else select({ ask: label === sub ? undefined : [sub, label] });
  };
  const [subExample, supExample] = examplesOf(diagram);
  const isEmpty = diagram.graphs[0].nodes.length === 0;
  return (
    <Frame>
      {isEmpty ? (
        <EmptyState icon={<Network />} title="Nothing to draw yet">
          <Message text="Declare a class, or use a generic type such as `List<Int>`, and its subtypes appear here." />
        </EmptyState>
      ) : (
        <>
          <ViewControls
            view={diagram.view}
            subjects={diagram.subjects}
            subject={diagram.subject}
            concealed={concealed}
          />
          <div className="diagram-picture">
            <DiagramCanvas diagram={diagram} picked={[sub, sup]} onPick={pick} />
            <p className={outcome === 'drawn' ? 'diagram-caption' : 'diagram-caption muted'}>
              <Message text={diagram.caption} />
              {diagram.omitted > 0 && ` ${diagram.omitted} more did not fit.`}
            </p>
          </div>
          <ParameterControls diagram={diagram} concealed={concealed} />
          {outcome !== 'drawn' ? (
            <p className="diagram-note muted">{STALE_NOTICES[outcome]}</p>
          ) : (
            diagram.note && <Note note={diagram.note} />
          )}
        </>
      )}
      {!concealed && (
        <AskForm sub={sub} sup={sup} answer={diagram.answer} subExample={subExample} supExample={supExample} />
      )}
      {!isEmpty && <DiagramExtras extremes={!!selection.extremes} />}
    </Frame>
  );
}

function examplesOf({ graphs }: Diagram): string[] {
  const { nodes, edges } = graphs[graphs.length - 1];
  return edges.length > 0 ? [nodes[edges[0].lower].label, nodes[edges[0].upper].label] : ['List<Int>', 'List<Number>'];
}

function Note({ note: { holds, text, at } }: { note: DiagramNote }): ReactElement {
  function explain(): void {
    revealSpan(at);
    showPanel('why');
  }
  return (
    <div className="diagram-note" data-holds={holds}>
      {holds ? <CircleCheck /> : <CircleX />}
      <p>
        <strong>Line {at.line}.</strong> <Message text={text} />
      </p>
      <Button size="small" aria-label={`Explain line ${at.line}`} onClick={explain}>
        Explain
      </Button>
    </div>
  );
}
