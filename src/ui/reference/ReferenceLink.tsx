import { BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import explainedCodes from 'virtual:course/explained-codes';
import { LinkButton } from '../common/Button';
import { useRoute } from '../common/navigation';
import type { ProblemActionProps } from '../problems/problem-actions';
import { referenceHref } from './reference-links';

/** From a row of the problems list to the page about its diagnostic. */
export default function ReferenceLink({ problem }: ProblemActionProps): ReactElement | null {
  const isEmbedded = useRoute((route) => route.page === 'embed');
  if (!explainedCodes.includes(problem.code)) return null;
  return (
    <LinkButton size="small" href={referenceHref(problem.code)} target={isEmbedded ? '_blank' : undefined}>
      <BookOpen /> Read more
    </LinkButton>
  );
}
