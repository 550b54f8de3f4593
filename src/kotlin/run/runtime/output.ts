/** Standard output and standard error, handed on in batches. */
import type { RunOptions, Stream } from '../outcome';
import { Halt } from './halt';

const OUTPUT_LIMIT = 500_000;
const BATCH_MS = 40;

let sink: RunOptions['onOutput'];
let stdout = '';
let written = 0;
let pending = '';
let pendingStream: Stream = 'stdout';
let flushedAt = 0;
const closed = new Set<Stream>();

export function openOutput(onOutput: RunOptions['onOutput']): void {
  sink = onOutput;
  stdout = pending = '';
  written = 0;
  closed.clear();
  flushedAt = Date.now();
}

/** What is written to a closed stream is lost. */
export function closeStream(stream: Stream): void {
  closed.add(stream);
}

export function write(text: string, stream: Stream): void {
  if (closed.has(stream)) return;
  if (stream !== pendingStream) flushOutput();
  pendingStream = stream;
  const room = OUTPUT_LIMIT - written;
  const kept = text.length > room ? text.slice(0, room) : text;
  written += kept.length;
  pending += kept;
  if (stream === 'stdout') stdout += kept;
  if (text.length > room) {
    const limit = OUTPUT_LIMIT.toLocaleString('en');
    throw new Halt('output', `The program reached the output limit of ${limit} characters.`);
  }
}

export function flushOutput(): void {
  if (pending) sink?.(pending, pendingStream);
  pending = '';
}

export function flushOutputIfDue(now: number): void {
  if (now - flushedAt < BATCH_MS) return;
  flushedAt = now;
  flushOutput();
}

export function standardOutput(): string {
  return stdout;
}
