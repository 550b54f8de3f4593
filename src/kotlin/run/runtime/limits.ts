/** The limits on time and memory. */
import { Frame } from './frame';
import { Halt } from './halt';
import { flushOutputIfDue } from './output';
import { RuntimeClass } from './runtime-class';
import { stack } from './stack';
import type { Value } from './values';

const TIME_LIMIT_MS = 4000;
/** Later than the limit, so that a program that does look at the clock stops in good order. */
export const WATCHDOG_MS = TIME_LIMIT_MS + 250;
const MEMORY_LIMIT_MB = 128;
/** The JVM's default stack holds between ten and twenty thousand small frames. */
export const MAX_DEPTH = 20_000;

export const SLOT_BYTES = 8;
export const OBJECT_BYTES = 96;
const MEMORY_LIMIT = MEMORY_LIMIT_MB * 2 ** 20;
const STEPS_BETWEEN_CLOCK_READS = 512;
/** Shorter strings are counted at each reference, which is cheaper than remembering them. */
const SHARED_STRING_LENGTH = 256;

const budget = { steps: 0, bytes: 0, deadline: 0 };
let staticRoots: Value[] = [];

export function startLimits(): void {
  budget.steps = STEPS_BETWEEN_CLOCK_READS;
  budget.bytes = MEMORY_LIMIT;
  budget.deadline = Date.now() + TIME_LIMIT_MS;
  staticRoots = [];
}

/** Counts work towards the next look at the clock. */
export function spend(steps: number): void {
  if ((budget.steps -= steps) < 0) checkClock();
}

function checkClock(): void {
  budget.steps = STEPS_BETWEEN_CLOCK_READS;
  const now = Date.now();
  if (now > budget.deadline) throw outOfTime();
  flushOutputIfDue(now);
}

export function outOfTime(): Halt {
  return new Halt('time', `The program reached the time limit of ${TIME_LIMIT_MS / 1000} seconds.`);
}

/** Counts a value that lives until the run ends as part of the heap. */
export function keepAlive(root: Value): void {
  staticRoots.push(root);
}

/**
 * Announces an allocation before it is made. A worker cannot ask how much memory it holds, so once enough has been
 * allocated to reach the limit, whatever is still reachable is measured.
 */
export function reserve(bytes: number): void {
  if (bytes > 1024) spend(bytes / 64);
  if ((budget.bytes -= bytes) >= 0) return;
  const used = bytes + (bytes > MEMORY_LIMIT ? 0 : reachableBytes());
  if (used > MEMORY_LIMIT) outOfMemory();
  budget.bytes = Math.max(MEMORY_LIMIT - used, MEMORY_LIMIT / 2);
}

export function outOfMemory(): never {
  throw new Halt('memory', `The program reached the memory limit of ${MEMORY_LIMIT_MB} MB.`);
}

function reachableBytes(): number {
  const seen = new Set<unknown>();
  const waiting: object[] = [];
  let bytes = 0;
  const visit = (item: unknown): void => {
    if (typeof item === 'string') {
      if (item.length >= SHARED_STRING_LENGTH && seen.size === seen.add(item).size) return;
      bytes += item.length + 2 * SLOT_BYTES;
    } else if (Array.isArray(item)) {
      waiting.push(item);
    } else if (typeof item === 'object' && item !== null && !(item instanceof RuntimeClass)) {
      if (seen.size < seen.add(item).size) waiting.push(item);
    }
  };
  visit(staticRoots);
  visit(stack.top);
  for (let item; bytes <= MEMORY_LIMIT && (item = waiting.pop());) {
    if (Array.isArray(item)) {
      bytes += item.length * SLOT_BYTES;
      for (const element of item) visit(element);
    } else if (item instanceof Frame) {
      visit([item.slots, item.outer, item.caller]);
    } else {
      bytes += OBJECT_BYTES;
      // A reference's referent is compiled code, not data of the program.
      for (const key in item) if (key !== 'referent') visit(item[key as keyof object]);
    }
  }
  return bytes;
}
