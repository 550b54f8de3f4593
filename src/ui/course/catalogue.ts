import { useSyncExternalStore } from 'react';
import { chapters } from 'virtual:course';
import type { Chapter, LessonSummary } from '../../course/content';
import { NO_PROGRESS, progressSlot, type Progress } from '../../course/progress';
import { routeHref } from '../../sharing/routes';

export const LESSONS: LessonSummary[] = chapters.flatMap(({ lessons }) => lessons);

export interface LessonPlace {
  chapter: Chapter;
  chapterNumber: number;
  previous: LessonSummary | undefined;
  next: LessonSummary | undefined;
}

export function placeOf(id: string): LessonPlace {
  const chapterIndex = chapters.findIndex(({ lessons }) => lessons.some((lesson) => lesson.id === id));
  const index = LESSONS.findIndex((lesson) => lesson.id === id);
  return {
    chapter: chapters[chapterIndex],
    chapterNumber: chapterIndex + 1,
    previous: LESSONS[index - 1],
    next: LESSONS[index + 1],
  };
}

export function lessonHref(id: string): string {
  return routeHref({ page: 'lesson', id });
}

export function useProgress(): Progress {
  return useSyncExternalStore(progressSlot.subscribe, progressSlot.read) ?? NO_PROGRESS;
}
