import { Share2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { encodePayload, TooLargeToShareError } from '../../sharing/permalink';
import { Button } from '../common/Button';
import { notify } from '../common/notices';
import { useWorkspace } from '../workspace/store';
import { ShareDialog } from './ShareDialog';
import { toSharedState } from './shared-state';

export default function ShareButton(): ReactElement {
  const [payload, setPayload] = useState<string | null>(null);

  function share(): void {
    try {
      setPayload(encodePayload(toSharedState(useWorkspace.getState())));
    } catch (error) {
      if (!(error instanceof TooLargeToShareError)) throw error;
      notify({ tone: 'warning', text: `${error.message} Download it as a file instead.` });
    }
  }

  return (
    <>
      <Button onClick={share}>
        <Share2 />
        Share
      </Button>
      {payload !== null && <ShareDialog payload={payload} onClose={() => setPayload(null)} />}
    </>
  );
}
