import { useMemo, type ReactElement } from 'react';
import { decodePayload } from '../../sharing/permalink';
import { usePageTitle } from '../common/navigation';
import { NotFound } from '../shell/NotFound';
import { Workspace } from '../workspace/Workspace';

export default function SharedPage({ payload }: { payload: string }): ReactElement {
  const link = useMemo(() => decodePayload(payload), [payload]);
  usePageTitle('Shared code');
  if (!link.ok) return <NotFound />;
  return <Workspace document={{ id: `shared/${payload}`, startText: link.state.code, saved: false }} />;
}
