import { MessageCircleQuestion } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../common/Button';
import type { ProblemActionProps } from '../problems/problem-actions';
import { selectProblem, showPanel } from '../workspace/actions';

export default function WhyButton({ problem }: ProblemActionProps): ReactElement | null {
  if (problem.code === 'SYNTAX' || problem.severity === 'unsupported') return null;
  function explain(): void {
    selectProblem(problem);
    showPanel('why');
  }
  return (
    <Button size="small" onClick={explain}>
      <MessageCircleQuestion />
      Why?
    </Button>
  );
}
