/** What the learner has done. Lessons are known by id, so renumbering the course loses nothing. */
import { isJsonObject, type Json } from '../sharing/json';
import { createSlot } from '../sharing/storage';
import type { LessonSummary } from './content';

export interface LessonProgress {
  done?: boolean;
  /** The index of the predicted choice. */
  choice?: number;
  /** The learner went on without predicting. */
  skipped?: boolean;
  /** How many hints are open. */
  hints?: number;
}

export interface DrillRecord {
  right: number;
  wrong: number;
  /** The share of wrong answers, from 0 to 1, with recent ones counting most. */
  missRate: number;
}

export interface Progress {
  lessons: Partial<Record<string, LessonProgress>>;
  /** The id of the lesson that was open last. */
  last?: string;
  /** By the kind of drill. */
  drills: Partial<Record<string, DrillRecord>>;
  /** The level of practice that was chosen last, counted from 0. */
  level?: number;
}

export const NO_PROGRESS: Progress = { lessons: {}, drills: {} };

function isSlug(text: unknown): text is string {
  return typeof text === 'string' && /^[a-z0-9][a-z0-9-]{0,99}$/.test(text);
}

function isCount(value: Json | undefined): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function parseLesson(data: Json | undefined): LessonProgress | undefined {
  if (!isJsonObject(data)) return undefined;
  const { done, choice, skipped, hints } = data;
  const flagsFit = [done, skipped].every((flag) => flag === undefined || typeof flag === 'boolean');
  const countsFit = [choice, hints].every((count) => count === undefined || isCount(count));
  return flagsFit && countsFit ? ({ done, choice, skipped, hints } as LessonProgress) : undefined;
}

function parseDrillRecord(data: Json | undefined): DrillRecord | undefined {
  if (!isJsonObject(data)) return undefined;
  const { right, wrong, missRate } = data;
  const isRate = typeof missRate === 'number' && missRate >= 0 && missRate <= 1;
  return isCount(right) && isCount(wrong) && isRate ? { right, wrong, missRate } : undefined;
}

/** An object whose keys are slugs and whose values all parse. */
export function parseBySlug<T>(
  data: Json | undefined,
  parseValue: (value: Json | undefined) => T | undefined,
): Record<string, T> | undefined {
  if (!isJsonObject(data)) return undefined;
  const entries = Object.entries(data).map(([key, value]) => [key, parseValue(value)] as const);
  const isValid = entries.every(([key, value]) => isSlug(key) && value !== undefined);
  return isValid ? (Object.fromEntries(entries) as Record<string, T>) : undefined;
}

export function parseProgress(data: unknown): Progress | undefined {
  if (!isJsonObject(data)) return undefined;
  const lessons = parseBySlug(data.lessons, parseLesson);
  const drills = parseBySlug(data.drills, parseDrillRecord);
  const { last, level } = data;
  if (!lessons || !drills || !(last === undefined || isSlug(last))) return undefined;
  return level === undefined || isCount(level) ? { lessons, last, drills, level } : undefined;
}

export const progressSlot = createSlot('progress', { version: 1, parse: parseProgress });

export function updateProgress(change: (progress: Progress) => Progress): void {
  progressSlot.update((progress) => change(progress ?? NO_PROGRESS));
}

export function withLesson(progress: Progress, id: string, change: LessonProgress): Progress {
  return { ...progress, lessons: { ...progress.lessons, [id]: { ...progress.lessons[id], ...change } } };
}

/** Where the learner stopped: the last lesson, or if that is done, the next one that is not. */
export function lessonToResume(lessons: LessonSummary[], progress: Progress): LessonSummary {
  const last = Math.max(
    0,
    lessons.findIndex(({ id }) => id === progress.last),
  );
  const fromThere = [...lessons.slice(last), ...lessons.slice(0, last)];
  return fromThere.find(({ id }) => !progress.lessons[id]?.done) ?? lessons[last];
}
