import { useEffect, useState } from 'react';
import type { Lesson } from '../../course/content';
import { judge, type Judgement } from '../../course/judge';
import { workerToolchain } from '../course/worker-toolchain';
import { useWorkspace } from '../workspace/store';

/** Long enough for the squiggles and the diagram to be answered first. */
const FIRST_DELAY_MS = 120;
/** Counted from the last verdict. It is longer than the gap between two keys, since judging keeps the worker from the next check. */
const PAUSE_MS = 250;

export interface JudgementState {
  /** The latest one, which stays on show while the next is made. */
  judgement: Judgement | undefined;
  /** The text that it is about, unless it was made before running was allowed. */
  judgedText: string | undefined;
  failed: boolean;
}

/** Judges the learner's code whenever typing pauses. A keystroke alone renders nothing. */
export function useJudgement(lesson: Lesson, mayRun: boolean): JudgementState {
  const [latest, setLatest] = useState<{ text: string; mayRun: boolean; judgement?: Judgement }>();
  useEffect(() => {
    function schedule(text: string, delay: number): () => void {
      const controller = new AbortController();
      const settle = (judgement?: Judgement): void => {
        if (!controller.signal.aborted) setLatest({ text, mayRun, judgement });
      };
      const timer = setTimeout(() => {
        judge(lesson, text, workerToolchain(controller.signal), { mayRun }).then(settle, () => settle());
      }, delay);
      return () => {
        clearTimeout(timer);
        controller.abort();
      };
    }
    let cancel = schedule(useWorkspace.getState().ownText, FIRST_DELAY_MS);
    let awaitsVerdict = false;
    const unsubscribe = useWorkspace.subscribe(({ ownText, problems }, previous) => {
      const isEdit = ownText !== previous.ownText;
      if (!isEdit && !(awaitsVerdict && problems)) return;
      awaitsVerdict = !problems;
      cancel();
      cancel = schedule(ownText, PAUSE_MS);
    });
    return () => {
      unsubscribe();
      cancel();
    };
  }, [lesson, mayRun]);
  const judgedText = latest?.mayRun === mayRun ? latest.text : undefined;
  return { judgement: latest?.judgement, judgedText, failed: judgedText !== undefined && !latest?.judgement };
}
