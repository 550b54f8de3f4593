import { MessageCircleQuestion } from 'lucide-react';
import type { ReactElement } from 'react';
import { Message } from '../common/Code';
import { EmptyState } from '../common/EmptyState';
import { useWorkspace } from '../workspace/store';
import { useServiceQuery } from '../workspace/useServiceQuery';
import { CursorPanel } from './CursorPanel';
import { ExplanationView } from './ExplanationView';
import { PositionsView } from './PositionsView';
import { useSourceLinks } from './source-links';

export default function WhyPanel(): ReactElement {
  const text = useWorkspace((state) => state.text);
  const cursor = useWorkspace((state) => state.cursor);
  const problem = useWorkspace((state) => state.selectedProblem);
  const query = useServiceQuery('whyAt', [
    text,
    cursor,
    problem ? { start: problem.start, code: problem.code } : undefined,
  ]);
  const links = useSourceLinks();
  const empty = (
    <EmptyState icon={<MessageCircleQuestion />} title="Ask why">
      <Message text="Put the cursor on an error to see why it is one, on an argument or an assigned value to see why it is allowed, or on a class’s `T` to see where it goes in and out." />
    </EmptyState>
  );
  return (
    <CursorPanel query={query} empty={empty}>
      {({ explanation, positions }) => (
        <>
          {explanation && <ExplanationView explanation={explanation} links={links} />}
          {positions && <PositionsView positions={positions} links={links} />}
        </>
      )}
    </CursorPanel>
  );
}
