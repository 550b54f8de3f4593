import { Download, Upload } from 'lucide-react';
import { useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import { updateProgress, type Progress } from '../../course/progress';
import { LARGEST_PROGRESS_FILE, mergeProgress, readProgressFile, writeProgressFile } from '../../course/progress-file';
import { readSavedCode, replaceSavedCode, savedDocumentIds } from '../../sharing/saved-code';
import { Button } from '../common/Button';
import { download } from '../common/download';

const DOCUMENT_PREFIX = 'lesson/';

interface Result {
  ok: boolean;
  message: string;
}

function exportProgress(progress: Progress): void {
  const code: Record<string, string> = {};
  for (const documentId of savedDocumentIds()) {
    const text = documentId.startsWith(DOCUMENT_PREFIX) ? readSavedCode(documentId) : undefined;
    if (text !== undefined) code[documentId.slice(DOCUMENT_PREFIX.length)] = text;
  }
  download('variance-lab-progress.json', writeProgressFile({ progress, code }));
}

async function importProgress(chosen: File): Promise<Result> {
  const refuse = (reason: string): Result => ({ ok: false, message: `${reason} Nothing was changed.` });
  if (chosen.size > LARGEST_PROGRESS_FILE) return refuse('This file is too large to be a progress file.');
  const text = await chosen.text().catch(() => undefined);
  if (text === undefined) return refuse('This file could not be read.');
  const read = readProgressFile(text);
  if (!read.ok) return refuse(read.message);
  const { progress, code } = read.file;
  updateProgress((own) => mergeProgress(own, progress));
  for (const [id, source] of Object.entries(code)) replaceSavedCode(DOCUMENT_PREFIX + id, source);
  const done = Object.values(progress.lessons).filter((lesson) => lesson?.done).length;
  return {
    ok: true,
    message: `Imported ${done} finished ${done === 1 ? 'lesson' : 'lessons'}, and added them to yours.`,
  };
}

export function ProgressTransfer({ progress }: { progress: Progress }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<Result>();

  async function onChosen({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const chosen = target.files?.[0];
    if (chosen) setResult(await importProgress(chosen));
    // So that choosing the same file again counts as a change.
    target.value = '';
  }

  return (
    <section className="course-transfer">
      <h2>Take it with you</h2>
      <p className="muted">
        Your progress and your lesson code are kept in this browser only. A file carries them to another.
      </p>
      <div>
        <Button onClick={() => exportProgress(progress)}>
          <Download /> Export progress
        </Button>
        <Button onClick={() => input.current?.click()}>
          <Upload /> Import progress
        </Button>
        <input ref={input} type="file" accept=".json,application/json" hidden onChange={onChosen} />
      </div>
      <p role="status" className={result?.ok ? 'course-imported' : 'course-refused'}>
        {result?.message}
      </p>
    </section>
  );
}
