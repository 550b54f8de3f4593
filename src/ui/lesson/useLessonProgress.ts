import { useCallback, useState } from 'react';
import type { Lesson } from '../../course/content';
import { updateProgress, withLesson, type LessonProgress } from '../../course/progress';
import { useProgress } from '../course/catalogue';

export function awaitsPrediction({ prediction }: Lesson, { choice, skipped, done }: LessonProgress): boolean {
  return prediction !== undefined && choice === undefined && !skipped && !done;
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
