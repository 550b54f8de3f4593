import { Download, FolderOpen } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { decodeFile } from '../../sharing/decode-file';
import { IconButton } from '../common/Button';
import { download } from '../common/download';
import { dismissNotice, notify } from '../common/notices';
import { loadCode } from './load-code';
import { useWorkspace } from './store';

const MAX_LENGTH = 1024 * 1024;
/** In UTF-32, the widest encoding, after its byte-order mark. */
const MAX_BYTES = 4 * MAX_LENGTH + 4;

async function openFile(file: File): Promise<void> {
  const warn = (text: string): void => notify({ id: 'file', tone: 'warning', text: `${file.name}: ${text}` });
  const tooLarge = 'The file is too large. The limit is 1 MB.';
  dismissNotice('file');
  if (file.size > MAX_BYTES) return warn(tooLarge);
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return warn('This could not be read as a file.');
  const decoded = decodeFile(new Uint8Array(bytes));
  if (!decoded.ok) return warn(decoded.message);
  if (decoded.text.length > MAX_LENGTH) return warn(tooLarge);
  loadCode(file.name, decoded.text);
  if (decoded.notice) warn(decoded.notice);
}

function downloadCode(): void {
  const { text, document } = useWorkspace.getState();
  download(`${document?.lessonId ?? 'Main'}.kt`, text);
}

/** Opens a file that is dropped anywhere on the page. Tells whether one is being dragged over it. */
function useFileDrop(): boolean {
  const [isDragging, setIsDragging] = useState(false);
  useEffect(() => {
    let depth = 0;
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth--;
      if (event.type === 'drop') depth = 0;
      setIsDragging(depth > 0);
      if (event.type !== 'drop') return;
      const [file, ...others] = Array.from(event.dataTransfer.files);
      if (others.length > 0) notify({ id: 'file', tone: 'warning', text: 'Drop one file at a time.' });
      else if (file) void openFile(file);
    }
    const listening = new AbortController();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return isDragging;
}

export default function FileActions(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const isDragging = useFileDrop();
  return (
    <span className="file-actions">
      <IconButton label="Open a .kt file" onClick={() => picker.current?.click()}>
        <FolderOpen />
      </IconButton>
      <IconButton label="Download as a .kt file" onClick={downloadCode}>
        <Download />
      </IconButton>
      <input
        ref={picker}
        type="file"
        accept=".kt,.kts,.txt"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(target.files[0]);
          // So that choosing the same file again is a change.
          target.value = '';
        }}
      />
      {isDragging && createPortal(<div className="drop-target">Drop a .kt file to open it</div>, document.body)}
    </span>
  );
}
