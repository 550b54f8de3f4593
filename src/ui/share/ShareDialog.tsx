import { Check, Copy, TriangleAlert } from 'lucide-react';
import { useCallback, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { routeHref } from '../../sharing/routes';
import { iframeSnippet, markdownPost, SAFE_LINK_LENGTH } from '../../sharing/snippets';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { appUrl } from '../common/navigation';
import { Tabs, type Tab } from '../common/Tabs';
import { useShownProblems } from '../problems/shown-problems';
import { useWorkspace } from '../workspace/store';
import './share.css';

type Form = 'link' | 'embed' | 'markdown';

interface CopyFieldProps {
  name: string;
  text: string;
  rows: number;
  copyAtOnce?: boolean;
  children: ReactNode;
}

function CopyField({ name, text, rows, copyAtOnce, children }: CopyFieldProps): ReactElement {
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean }>();

  const copy = useCallback(async () => {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, copied: true });
    } catch {
      setAttempt({ text, copied: false });
    }
  }, [text]);

  useEffect(() => {
    if (copyAtOnce) void copy();
  }, [copyAtOnce, copy]);

  const copied = attempt?.text === text ? attempt.copied : undefined;
  return (
    <div className="share-form">
      {children}
      <textarea
        className="input"
        aria-label={name}
        rows={rows}
        value={text}
        readOnly
        onFocus={({ target }) => target.select()}
      />
      <div className="share-copy">
        <p role="status" className={copied ? 'share-copied' : 'muted'}>
          {copied && <Check />}
          {copied && `${name} copied`}
          {copied === false && 'The browser did not allow copying. Select the text and copy it.'}
        </p>
        <Button variant="primary" onClick={() => void copy()}>
          <Copy />
          Copy
        </Button>
      </div>
    </div>
  );
}

function Caution({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="share-caution">
      <TriangleAlert />
      {children}
    </p>
  );
}

function EmbedForm({ payload }: { payload: string }): ReactElement {
  const [readOnly, setReadOnly] = useState(false);
  return (
    <CopyField
      name="Embed code"
      text={iframeSnippet(appUrl() + routeHref({ page: 'embed', payload, readOnly }))}
      rows={4}
    >
      <p className="muted">The editor, its problems and the diagram, for a blog or slides.</p>
      <label className="share-option">
        <input type="checkbox" checked={readOnly} onChange={({ target }) => setReadOnly(target.checked)} />
        Read-only
      </label>
    </CopyField>
  );
}

function MarkdownForm({ link }: { link: string }): ReactElement {
  const code = useWorkspace((state) => state.text);
  const { problems } = useShownProblems();
  return (
    <CopyField name="Markdown" text={markdownPost(code, problems ?? [], link)} rows={8}>
      <p className="muted">The code, its errors and the link, for a forum post.</p>
    </CopyField>
  );
}

export function ShareDialog({ payload, onClose }: { payload: string; onClose(): void }): ReactElement {
  const [form, setForm] = useState<Form>('link');
  const link = appUrl() + routeHref({ page: 'shared', payload });
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  const linkForm = (
    <CopyField name="Link" text={link} rows={3} copyAtOnce>
      <p className="muted">
        The code travels inside the link, and nothing is uploaded.
        {isLocal && ' This copy of Variance Lab runs on your computer, so a reader needs one at the same address.'}
      </p>
      {link.length > SAFE_LINK_LENGTH && (
        <Caution>
          This link is {link.length.toLocaleString('en')} characters long, and some chat and mail apps cut links at{' '}
          {SAFE_LINK_LENGTH.toLocaleString('en')}. Shorten the code, or send it as a file.
        </Caution>
      )}
    </CopyField>
  );
  const tabs: Tab<Form>[] = [
    { id: 'link', title: 'Link', content: linkForm },
    { id: 'embed', title: 'Embed', content: <EmbedForm payload={payload} /> },
    { id: 'markdown', title: 'Markdown', content: <MarkdownForm link={link} /> },
  ];
  return (
    <Dialog title="Share this code" onClose={onClose}>
      <Tabs className="share-tabs" label="Ways to share" tabs={tabs} value={form} onChange={setForm} />
    </Dialog>
  );
}
