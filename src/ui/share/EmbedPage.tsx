import { ExternalLink } from 'lucide-react';
import { useEffect, useMemo, type ReactElement, type SyntheticEvent } from 'react';
import { decodePayload, permalink, TooLargeToShareError } from '../../sharing/permalink';
import { routeHref } from '../../sharing/routes';
import { LinkButton } from '../common/Button';
import { appUrl, usePageTitle } from '../common/navigation';
import { useWorkspace } from '../workspace/store';
import { Workspace } from '../workspace/Workspace';
import { BrokenLink } from './BrokenLink';
import { toDocument, toSharedState } from './shared-state';
import './share.css';

/** The frame belongs to its author's page, so every link leads out of it. */
function useLinksInNewTabs(): void {
  useEffect(() => {
    const base = document.createElement('base');
    base.target = '_blank';
    document.head.append(base);
    return () => base.remove();
  }, []);
}

/** The link is brought up to date as it is used, rather than compressed at each keystroke. */
function includeEdits({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void {
  try {
    currentTarget.href = permalink(appUrl(), toSharedState(useWorkspace.getState()));
  } catch (error) {
    if (!(error instanceof TooLargeToShareError)) throw error;
  }
}

export default function EmbedPage({ payload, readOnly }: { payload: string; readOnly: boolean }): ReactElement {
  const link = useMemo(() => decodePayload(payload), [payload]);
  useLinksInNewTabs();
  usePageTitle(link.ok ? 'Embedded code' : null);
  if (!link.ok) return <BrokenLink fault={link.fault} />;
  const openLink = (
    <LinkButton
      variant="quiet"
      href={routeHref({ page: 'shared', payload })}
      onClick={includeEdits}
      onPointerDown={includeEdits}
    >
      Open in Variance Lab
      <ExternalLink />
    </LinkButton>
  );
  return (
    <div className="embed">
      <h1 className="visually-hidden">Kotlin code in Variance Lab</h1>
      <Workspace
        key={String(readOnly)}
        document={{ ...toDocument(payload, link.state), readOnly }}
        tools={openLink}
        embedded
      />
    </div>
  );
}
