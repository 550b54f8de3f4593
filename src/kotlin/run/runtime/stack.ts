import type { Frame } from './frame';

/** The frame that is running. Its callers are the rest of the stack. */
export const stack: { top: Frame | undefined } = { top: undefined };

export interface TraceEntry {
  readonly name: string;
  /** An offset in the user's file; absent for a function of the library. */
  readonly at: number | undefined;
}

export interface Trace {
  readonly entries: TraceEntry[];
  readonly omitted: number;
}

const MAX_TRACE_ENTRIES = 64;

/** Only what can fail notes its own offset. Anything else is placed at the start of its statement. */
function offsetOf({ routine, next, at }: Frame): number {
  const span = routine.steps[Math.max(next - 1, 0)].span;
  return !span || (at >= span.start && at < span.end) ? at : span.start;
}

/** The calls under way as the JVM would list them: inlined code counts as part of the function around it. */
export function captureTrace(): Trace {
  const entries: TraceEntry[] = [];
  let inlinedAt: number | undefined;
  let frame = stack.top;
  for (; frame && entries.length < MAX_TRACE_ENTRIES; frame = frame.caller) {
    const { name, user, inlined } = frame.routine;
    if (inlined) {
      if (user) inlinedAt ??= offsetOf(frame);
    } else if (user) {
      entries.push({ name, at: inlinedAt ?? offsetOf(frame) });
      inlinedAt = undefined;
    } else {
      entries.push({ name, at: undefined });
    }
  }
  return { entries, omitted: frame?.depth ?? 0 };
}

/** The innermost call in the user's file, and the library function that it is waiting for. */
export function innermostUserCall(): { at: number | undefined; callee: string | undefined } {
  let callee: string | undefined;
  for (let frame = stack.top; frame; frame = frame.caller) {
    if (frame.routine.user) return { at: offsetOf(frame), callee };
    callee = frame.routine.name;
  }
  return { at: undefined, callee };
}
