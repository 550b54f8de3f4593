import { useEffect, useState } from 'react';
import type { Lesson } from '../../course/content';
import { judge, type Judgement } from '../../course/judge';
import { workerToolchain } from '../course/worker-toolchain';

/** Long enough for the squiggles and the diagram to be answered first. */
const DELAY_MS = 120;

export interface JudgementState {
  /** The latest one, which stays on show while the next is made. */
  judgement: Judgement | undefined;
  isCurrent: boolean;
  failed: boolean;
}

export function useJudgement(lesson: Lesson, text: string, mayRun: boolean): JudgementState {
  const [latest, setLatest] = useState<{ text: string; mayRun: boolean; judgement?: Judgement }>();
  useEffect(() => {
    const controller = new AbortController();
    const settle = (judgement?: Judgement): void => {
      if (!controller.signal.aborted) setLatest({ text, mayRun, judgement });
    };
    const timer = setTimeout(() => {
      judge(lesson, text, workerToolchain(controller.signal), { mayRun }).then(settle, () => settle());
    }, DELAY_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [lesson, text, mayRun]);
  const isCurrent = latest?.text === text && latest.mayRun === mayRun;
  return { judgement: latest?.judgement, isCurrent, failed: isCurrent && !latest.judgement };
}
