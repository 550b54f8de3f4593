import { useCallback, useState } from 'react';
import type { Lesson } from '../../course/content';
import { updateProgress, withLesson, type LessonProgress } from '../../course/progress';
import { useProgress } from '../course/catalogue';

export function lacksPrediction({ prediction }: Lesson, { choice, done }: LessonProgress): boolean {
  return prediction !== undefined && choice === undefined && !done;
}

export function awaitsPrediction(lesson: Lesson, progress: LessonProgress): boolean {
  return lacksPrediction(lesson, progress) && !progress.skipped;
}

/** Someone else's code earns nothing, so for a shared link the record lasts only as long as the page. */
export function useLessonProgress(id: string, isShared: boolean): [LessonProgress, (change: LessonProgress) => void] {
  const stored = useProgress().lessons[id] ?? {};
  const [unstored, setUnstored] = useState<LessonProgress>({ skipped: true });
  const record = useCallback(
    (change: LessonProgress) => {
      if (isShared) setUnstored((current) => ({ ...current, ...change }));
      else updateProgress((progress) => withLesson(progress, id, change));
    },
    [id, isShared],
  );
  return [isShared ? unstored : stored, record];
}
