/** Progress and lesson code as a file, to carry to another browser. */
import { isJsonObject } from '../sharing/json';
import { parseBySlug, parseProgress, type DrillRecord, type Progress } from './progress';

const FORMAT = 'variance-lab-progress';
const VERSION = 1;

export const LARGEST_PROGRESS_FILE = 5_000_000;

export interface ProgressFile {
  progress: Progress;
  /** By lesson id. */
  code: Record<string, string>;
}

export type ReadProgressFile = { ok: true; file: ProgressFile } | { ok: false; message: string };

export function writeProgressFile(file: ProgressFile): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...file }, null, 2)}\n`;
}

export function readProgressFile(text: string): ReadProgressFile {
  const refuse = (message: string): ReadProgressFile => ({ ok: false, message });
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return refuse(text.includes(FORMAT) ? 'This file is damaged or cut off.' : 'This is not a progress file.');
  }
  if (!isJsonObject(data) || data.format !== FORMAT) return refuse('This is not a progress file.');
  if (typeof data.version === 'number' && data.version > VERSION) {
    return refuse('This file comes from a newer Variance Lab. Reload the page to update, and try again.');
  }
  const progress = parseProgress(data.progress);
  const code = parseBySlug(data.code, (value) => (typeof value === 'string' ? value : undefined));
  if (data.version !== VERSION || !progress || !code) return refuse('This file is damaged.');
  return { ok: true, file: { progress, code } };
}

/** Nothing that is done on either side is lost, and importing a file twice is the same as importing it once. */
export function mergeProgress(own: Progress, imported: Progress): Progress {
  const lessons = { ...own.lessons };
  for (const [id, theirs] of Object.entries(imported.lessons)) {
    const ours = own.lessons[id];
    lessons[id] = {
      done: ours?.done || theirs?.done,
      choice: ours?.choice ?? theirs?.choice,
      skipped: ours?.skipped || theirs?.skipped,
      hints: Math.max(ours?.hints ?? 0, theirs?.hints ?? 0) || undefined,
    };
  }
  const answered = (record: DrillRecord | undefined): number => (record ? record.right + record.wrong : 0);
  const drills = { ...own.drills };
  for (const [kind, theirs] of Object.entries(imported.drills)) {
    if (answered(theirs) > answered(own.drills[kind])) drills[kind] = theirs;
  }
  return { lessons, drills, last: imported.last ?? own.last, level: own.level ?? imported.level };
}
