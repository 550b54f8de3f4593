import { Compass } from 'lucide-react';
import type { ReactElement } from 'react';
import { routeHref } from '../../sharing/routes';
import { LinkButton } from '../common/Button';
import { EmptyState } from '../common/EmptyState';
import { usePageTitle } from '../common/navigation';

export function WaysOn(): ReactElement {
  return (
    <>
      <LinkButton variant="primary" href={routeHref({ page: 'course' })}>
        See the course
      </LinkButton>
      <LinkButton href={routeHref({ page: 'playground' })}>Open the playground</LinkButton>
    </>
  );
}

export function NotFound({ what = 'page' }: { what?: string }): ReactElement {
  usePageTitle('Not found');
  return (
    <EmptyState icon={<Compass />} title={`There is no such ${what}`} titleAs="h1" actions={<WaysOn />}>
      The address may be mistyped or cut off. Your saved work is untouched.
    </EmptyState>
  );
}
