import { Unlink } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LinkFault } from '../../sharing/permalink';
import { EmptyState } from '../common/EmptyState';
import { usePageTitle } from '../common/navigation';
import { WaysOn } from '../shell/NotFound';

const MESSAGES: Record<LinkFault, { title: string; advice: string }> = {
  damaged: {
    title: 'This link is cut off or damaged',
    advice: 'The code travels inside the link, and some apps shorten long ones. Copy all of it, or ask for it again.',
  },
  newer: {
    title: 'This link is from a newer Variance Lab',
    advice: 'Go online and reload to get the latest version, then open the link again.',
  },
  'too-large': {
    title: 'This link holds too much code',
    advice: 'It unpacks to more than the limit of 1 MB, so it was not opened.',
  },
};

export function BrokenLink({ fault }: { fault: LinkFault }): ReactElement {
  const { title, advice } = MESSAGES[fault];
  usePageTitle(title);
  return (
    <EmptyState icon={<Unlink />} title={title} titleAs="h1" actions={<WaysOn />}>
      {advice} Your saved work is untouched.
    </EmptyState>
  );
}
