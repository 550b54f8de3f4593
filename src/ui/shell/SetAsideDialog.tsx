import { Archive } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { discardSetAside, listSetAside, type SetAsideItem, type SetAsideReason } from '../../sharing/storage';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { download } from '../common/download';
import { EmptyState } from '../common/EmptyState';
import { openInPlayground } from '../playground/open-in-playground';

const REASONS: Record<SetAsideReason, { text: string; isCode: boolean }> = {
  damaged: { text: 'Could not be read', isCode: false },
  newer: { text: 'Saved by a newer version', isCode: false },
  'other-tab': { text: 'Changed in two tabs', isCode: true },
  replaced: { text: 'Replaced by other code', isCode: true },
  'link-edited': { text: 'Your edits to a link', isCode: true },
};

const PREVIEW_LENGTH = 2000;

function Item({ item, onOpen, onDelete }: { item: SetAsideItem; onOpen(): void; onDelete(): void }): ReactElement {
  const [isConfirming, setIsConfirming] = useState(false);
  const { text, isCode } = REASONS[item.reason] ?? REASONS.damaged;
  const place = item.key.replace(/^code\//, '').replace(/^shared\/.*/s, 'shared');
  const time = new Date(item.time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <li>
      <p>
        <strong>{text}</strong>{' '}
        <span className="muted">
          · {place} · {time}
        </span>
      </p>
      <pre className="code-block" tabIndex={0}>
        {item.content.slice(0, PREVIEW_LENGTH)}
      </pre>
      <div className="set-aside-actions">
        {isCode && (
          <Button size="small" onClick={onOpen}>
            Open
          </Button>
        )}
        <Button
          size="small"
          onClick={() => download(`${place.replaceAll('/', '-')}.${isCode ? 'kt' : 'txt'}`, item.content)}
        >
          Download
        </Button>
        <Button size="small" variant="quiet" onClick={isConfirming ? onDelete : () => setIsConfirming(true)}>
          {isConfirming ? 'Delete for good?' : 'Delete'}
        </Button>
      </div>
    </li>
  );
}

export function SetAsideDialog({ onClose }: { onClose(): void }): ReactElement {
  const [items, setItems] = useState(listSetAside);

  function open(item: SetAsideItem): void {
    onClose();
    void openInPlayground(item.content);
  }

  function remove(item: SetAsideItem): void {
    discardSetAside(item);
    setItems(listSetAside());
  }

  return (
    <Dialog
      title="Set-aside work"
      description="Whatever would have been overwritten is kept here instead."
      onClose={onClose}
    >
      {items.length === 0 ? (
        <EmptyState icon={<Archive />} title="Nothing is set aside" />
      ) : (
        <ul className="set-aside">
          {items.map((item) => (
            <Item key={item.id} item={item} onOpen={() => open(item)} onDelete={() => remove(item)} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
