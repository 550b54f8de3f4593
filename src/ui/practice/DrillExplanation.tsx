import type { ReactElement } from 'react';
import type { Drill } from '../../course/drills/drill';
import type { Question } from '../../course/drills/question';
import { MemberTableView } from '../members/MemberTableView';
import { ExplanationView } from '../why/ExplanationView';
import { PositionsView } from '../why/PositionsView';
import { useServiceQuery } from '../workspace/useServiceQuery';

interface Subject {
  program: string;
  offset: number;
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

function Members({ program, offset }: Subject): ReactElement | null {
  const { value } = useServiceQuery('membersAt', [program, offset]);
  return value ? <MemberTableView table={value} /> : null;
}

function Positions({ program, offset }: Subject): ReactElement | null {
  const { value } = useServiceQuery('positionsAt', [program, offset]);
  return value ? <PositionsView positions={value} /> : null;
}

/** The checker's own account of the answer, as the panels beside the editor would give it. */
export function DrillExplanation({ drill, question }: { drill: Drill; question: Question }): ReactElement {
  const { program, focus } = question;
  switch (drill.kind) {
    case 'assign':
      return <Subtyping program={program} from={drill.from} to={drill.to} />;
    case 'write':
      return <Write program={program} offset={focus} />;
    case 'read':
      return <Members program={program} offset={focus} />;
    case 'modifier':
      return <Positions program={program} offset={focus} />;
  }
}
