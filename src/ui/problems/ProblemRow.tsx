import { CircleDashed, CircleX, Lightbulb, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Problem } from '../../kotlin/service';
import { Message } from '../common/Code';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { selectProblem } from '../workspace/actions';
import { useWorkspace } from '../workspace/store';
import { PROBLEM_ACTIONS } from './problem-actions';

const SEVERITIES: Record<Problem['severity'], { name: string; Icon: LucideIcon }> = {
  error: { name: 'Error', Icon: CircleX },
  warning: { name: 'Warning', Icon: TriangleAlert },
  info: { name: 'Hint', Icon: Lightbulb },
  unsupported: { name: 'Not checked', Icon: CircleDashed },
};

interface ProblemRowProps {
  problem: Problem;
  /** Whether the row offers its actions even when it is not selected. */
  expanded: boolean;
  hasSettled: boolean;
}

export function ProblemRow({ problem, expanded, hasSettled }: ProblemRowProps): ReactElement {
  const isSelected = useWorkspace((state) => state.selectedProblem === problem);
  const { name, Icon } = SEVERITIES[problem.severity];
  return (
    <div className={`problem problem-${problem.severity}`} data-selected={isSelected}>
      <button type="button" className="problem-jump" onClick={() => selectProblem(problem, { focus: true })}>
        <Icon role="img" aria-label={name} />
        <span className="problem-line">Line {problem.line}</span>
        <span className="problem-message">
          <Message text={problem.message} />
        </span>
      </button>
      <div className="problem-actions">
        {hasSettled &&
          (expanded || isSelected) &&
          PROBLEM_ACTIONS.map((Action, index) => (
            <ErrorBoundary key={index} resetKey={problem}>
              <Action problem={problem} />
            </ErrorBoundary>
          ))}
        <span className="problem-code">{problem.code}</span>
      </div>
    </div>
  );
}
