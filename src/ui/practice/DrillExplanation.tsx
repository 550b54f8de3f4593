import { useEffect, useState, type ReactElement } from 'react';
import content from 'virtual:course/practice';
import type { Drill } from '../../course/drills/drill';
import { explainRead, type Explainer, type ReadDrill } from '../../course/drills/explain-read';
import type { Question } from '../../course/drills/question';
import type { Explanation } from '../../kotlin/service';
import { callService } from '../../worker/client';
import { ExplanationView } from '../why/ExplanationView';
import { PositionsView } from '../why/PositionsView';
import { useServiceQuery } from '../workspace/useServiceQuery';

interface Subject {
  program: string;
  offset: number;
}

/** Indices of the drill's choices. */
interface Picks {
  answer: number;
  chosen: number;
}

function Subtyping({ program, from, to }: { program: string; from: string; to: string }): ReactElement | null {
  const { value } = useServiceQuery('askSubtype', [program, from, to]);
  return value?.kind === 'answer' ? <ExplanationView explanation={value.explanation} /> : null;
}

function Write({ program, offset }: Subject): ReactElement | null {
  const problems = useServiceQuery('check', [program]).value;
  const error = problems?.find(({ severity }) => severity === 'error');
  const { value } = useServiceQuery('whyAt', problems ? [program, offset, error] : null);
  return value?.explanation ? <ExplanationView explanation={value.explanation} /> : null;
}

function Read({ drill, answer, chosen }: { drill: ReadDrill } & Picks): ReactElement | null {
  const [explanation, setExplanation] = useState<Explanation | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    const checker: Explainer = {
      membersAt: (...args) => callService('membersAt', args, controller.signal),
      hoverAt: (...args) => callService('hoverAt', args, controller.signal),
      askSubtype: (...args) => callService('askSubtype', args, controller.signal),
    };
    // If the checker fails, the answer stands without its reasons.
    explainRead(drill, { answer, chosen }, content.examples, checker).then(setExplanation, () => undefined);
    return () => controller.abort();
  }, [drill, answer, chosen]);
  return explanation && <ExplanationView explanation={explanation} label="The type of the read" />;
}

function Positions({ program, offset }: Subject): ReactElement | null {
  const { value } = useServiceQuery('positionsAt', [program, offset]);
  return value ? <PositionsView positions={value} /> : null;
}

/** The checker's own account of the answer, as the panels beside the editor would give it. */
export function DrillExplanation({
  drill,
  question,
  ...picks
}: { drill: Drill; question: Question } & Picks): ReactElement {
  const { program, focus } = question;
  switch (drill.kind) {
    case 'assign':
      return <Subtyping program={program} from={drill.from} to={drill.to} />;
    case 'write':
      return <Write program={program} offset={focus} />;
    case 'read':
      return <Read drill={drill} {...picks} />;
    case 'modifier':
      return <Positions program={program} offset={focus} />;
  }
}
