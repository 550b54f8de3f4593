import { ChevronDown, Circle, CircleCheck, Play, ShieldAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Goal } from '../../course/content';
import { describeStatus, type StatusText } from '../../course/describe-status';
import type { Objection } from '../../course/fair-play';
import { Button } from '../common/Button';
import { CodeBlock, Message } from '../common/Code';
import { revealSpan, showAside } from '../workspace/actions';
import { useWorkspace } from '../workspace/store';
import type { JudgementState } from './useJudgement';

export const NO_ERRORS = 'The code compiles';

function GoalRow({ text, isMet, why }: { text: string; isMet: boolean; why?: StatusText }): ReactElement {
  const Icon = isMet ? CircleCheck : Circle;
  const row = (
    <>
      <Icon className="goal-icon" role="img" aria-label={isMet ? 'Met:' : 'Not met:'} />
      <span>
        <Message text={text} />
      </span>
    </>
  );
  return (
    <li className="goal" data-met={isMet}>
      {why ? (
        <details>
          <summary className="goal-row">
            {row}
            <ChevronDown className="goal-chevron" />
          </summary>
          <div className="goal-detail">
            <p>
              <Message text={why.summary} />
            </p>
            {why.code && <CodeBlock code={why.code} />}
          </div>
        </details>
      ) : (
        <div className="goal-row">{row}</div>
      )}
    </li>
  );
}

function ObjectionNote({ message, span }: Objection): ReactElement {
  function show(): void {
    showAside(false);
    if (span) revealSpan(span, { focus: true });
  }
  return (
    <div className="lesson-note lesson-objection">
      <ShieldAlert />
      <p>
        <Message text={message} />{' '}
        {span && (
          <Button size="small" onClick={show}>
            Show me
          </Button>
        )}
      </p>
    </div>
  );
}

function GoalList({ judgedText, children }: { judgedText: string | undefined; children: ReactNode }): ReactElement {
  const isBusy = useWorkspace((state) => state.ownText !== judgedText);
  return (
    <ul className="goals" aria-label="Goals" aria-busy={isBusy}>
      {children}
    </ul>
  );
}

interface GoalsProps extends JudgementState {
  goals: Goal[];
  onAllowRun(): void;
}

export function Goals({ goals, judgement, judgedText, failed, onAllowRun }: GoalsProps): ReactElement {
  const waitsForRun = judgement?.compiles && judgement.goals.some(({ kind }) => kind === 'notRun');
  return (
    <>
      <GoalList judgedText={judgedText}>
        {goals.map(({ text }, index) => {
          const status = judgement?.goals[index];
          const why = status && describeStatus(status, judgement);
          return <GoalRow key={index} text={text} isMet={status?.kind === 'met'} why={why} />;
        })}
        <GoalRow
          text={judgement?.objections.length ? `${NO_ERRORS}, with no shortcuts` : NO_ERRORS}
          isMet={judgement?.compiles ?? false}
        />
      </GoalList>
      <div role="status" className="lesson-notes">
        {judgement?.objections.map((objection) => (
          <ObjectionNote key={objection.message} {...objection} />
        ))}
        {failed && <p className="muted">The goals could not be checked. They will be tried again when you type.</p>}
      </div>
      {waitsForRun && (
        <Button onClick={onAllowRun}>
          <Play /> Run this code to check its goals
        </Button>
      )}
    </>
  );
}
