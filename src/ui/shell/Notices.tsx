import { TriangleAlert, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { Button, IconButton } from '../common/Button';
import { dismissNotice, useNotices, type Notice } from '../common/notices';

const FADE_AFTER_MS = 8000;

function NoticeCard({ notice }: { notice: Notice & { id: string } }): ReactElement {
  const { id, text, tone = 'info', action } = notice;

  useEffect(() => {
    if (tone !== 'info') return;
    const timer = setTimeout(() => dismissNotice(notice.id), FADE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [notice, tone]);

  function act(): void {
    dismissNotice(id);
    action?.run();
  }

  return (
    <div className={`notice notice-${tone} card`}>
      {tone === 'warning' && <TriangleAlert />}
      <p>{text}</p>
      {action && (
        <Button size="small" onClick={act}>
          {action.label}
        </Button>
      )}
      <IconButton size="small" label="Dismiss" onClick={() => dismissNotice(id)}>
        <X />
      </IconButton>
    </div>
  );
}

export function Notices(): ReactElement {
  const { notices, announcements } = useNotices();
  return (
    <aside aria-label="Notices">
      <div className="notices" aria-live="polite">
        {notices.map((notice) => (
          <NoticeCard key={notice.id} notice={notice} />
        ))}
      </div>
      <div className="announcements visually-hidden" aria-live="polite">
        {announcements.map(({ key, text }) => (
          <p key={key}>{text}</p>
        ))}
      </div>
    </aside>
  );
}
