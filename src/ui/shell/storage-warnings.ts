import { onStorageTrouble, type StorageTrouble } from '../../sharing/storage';
import { dismissNotice, notify, type Notice } from '../common/notices';
import { openAppDialog } from './dialogs';

const action = { label: 'Review', run: () => openAppDialog('set-aside') };
const NOT_SAVED = 'Your work is not being saved, so download or share your code before you close this tab.';

const WARNINGS: Partial<Record<StorageTrouble, Notice>> = {
  full: { id: 'storage', text: `This browser’s storage is full. ${NOT_SAVED}`, action },
  blocked: { id: 'storage', text: `This browser blocks storage. ${NOT_SAVED}` },
  damaged: { text: 'Some saved data could not be read. It has been set aside, not deleted.', action },
  newer: { text: 'Some saved data is from a newer Variance Lab. It has been set aside, not deleted.', action },
  'other-tab': { text: 'This code was also changed in another tab. Both versions are kept.', action },
};

export function warnOfStorageTrouble(): void {
  let isFailing = false;
  onStorageTrouble((trouble) => {
    const isFailure = trouble === 'full' || trouble === 'blocked';
    // Said once, and not again at each keystroke.
    if (isFailure && isFailing) return;
    if (isFailure || trouble === 'recovered') isFailing = isFailure;
    const warning = WARNINGS[trouble];
    // Storage is read while React renders, when no other component may be told to update.
    queueMicrotask(() => {
      if (warning) notify({ ...warning, tone: 'warning' });
      if (trouble === 'recovered') dismissNotice('storage');
    });
  });
}
