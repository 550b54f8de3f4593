import { Hammer } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../common/Button';
import { runEditorCode } from '../output/run-store';
import type { ProblemActionProps } from '../problems/problem-actions';
import { openAside, showColumn } from '../workspace/actions';
import { useWorkspace } from '../workspace/store';
import { useServiceQuery } from '../workspace/useServiceQuery';

function breakIt(program: string): void {
  openAside({ title: 'Break it', text: program });
  runEditorCode();
  // A narrow screen shows one column, and the story comes before its ending.
  showColumn('code');
}

export default function BreakItButton({ problem: { start, code, severity } }: ProblemActionProps): ReactElement | null {
  const text = useWorkspace((state) => state.text);
  const { value: program } = useServiceQuery(
    'counterexampleFor',
    severity === 'error' ? [text, { start, code }] : null,
  );
  if (!program) return null;
  return (
    <Button size="small" title="See what would go wrong if Kotlin allowed this" onClick={() => breakIt(program)}>
      <Hammer />
      Break it
    </Button>
  );
}
