import { useEffect, useRef } from 'react';
import type { Lesson } from '../../course/content';
import type { Judgement } from '../../course/judge';
import { announce, dismissNotice, notify } from '../common/notices';
import { showColumn } from '../workspace/actions';
import { NO_ERRORS } from './Goals';

const COMPLETE = 'All goals are met. The lesson is complete.';

/** On a narrow screen the lesson is a tab that is out of sight while the learner types. */
function announceCompletion(): void {
  if (document.querySelector('.lesson')?.getClientRects().length) announce(COMPLETE);
  else notify({ text: COMPLETE, action: { label: 'Read on', run: () => showColumn('lesson') } });
}

export function useGoalAnnouncements({ goals }: Lesson, judgement: Judgement | undefined): void {
  const previous = useRef(judgement);
  useEffect(() => () => dismissNotice(COMPLETE), []);
  useEffect(() => {
    const before = previous.current;
    // While the code is half typed nothing is known, and saying so at each keystroke would be noise.
    if (!judgement || judgement.goals.some(({ kind }) => kind === 'held')) return;
    previous.current = judgement;
    if (!before || before.complete) return;
    const newlyMet = goals
      .filter((_, index) => judgement.goals[index].kind === 'met' && before.goals[index].kind !== 'met')
      .map(({ text }) => text.replaceAll('`', ''));
    if (judgement.compiles && !before.compiles) newlyMet.push(NO_ERRORS);
    if (judgement.complete) announceCompletion();
    else if (newlyMet.length > 0) announce(`Goal met: ${newlyMet.join('. ')}.`);
  }, [goals, judgement]);
}
