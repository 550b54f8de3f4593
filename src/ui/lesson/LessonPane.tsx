import { Code2, Flag, Lightbulb, PanelRight, PartyPopper } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type RefObject } from 'react';
import type { Lesson } from '../../course/content';
import type { Judgement } from '../../course/judge';
import { Button } from '../common/Button';
import { Message } from '../common/Code';
import { announce } from '../common/notices';
import { setVerdictsHidden, showColumn, showPanel } from '../workspace/actions';
import { PANELS } from '../workspace/panels';
import { useWorkspace } from '../workspace/store';
import { Goals, NO_ERRORS } from './Goals';
import { LessonNav } from './LessonNav';
import { LessonText } from './LessonText';
import { LessonTools } from './LessonTools';
import { PredictionCard } from './PredictionCard';
import { useJudgement } from './useJudgement';
import { awaitsPrediction, useLessonProgress } from './useLessonProgress';
import './lesson.css';

/** Brings an element into view each time `step` grows. What was there when the lesson opened stays where it is. */
function useScrollOnProgress<T extends HTMLElement>(step: number, block: ScrollLogicalPosition): RefObject<T | null> {
  const element = useRef<T>(null);
  const previous = useRef(step);
  useEffect(() => {
    if (step > previous.current) element.current?.scrollIntoView({ block });
    previous.current = step;
  }, [step, block]);
  return element;
}

function useGoalAnnouncements({ goals }: Lesson, judgement: Judgement | undefined): void {
  const previous = useRef(judgement);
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
    if (judgement.complete) announce('All goals are met. The lesson is complete.');
    else if (newlyMet.length > 0) announce(`Goal met: ${newlyMet.join('. ')}.`);
  }, [goals, judgement]);
}

/** For a lesson whose point is what the program does. A narrow screen stays on the lesson, where the reply is. */
async function showRun({ start }: Lesson): Promise<void> {
  const { runEditorCode } = await import('../output/run-store');
  const { text, column } = useWorkspace.getState();
  if (text !== start) return;
  runEditorCode();
  showColumn(column);
}

export function LessonPane({ lesson, isShared }: { lesson: Lesson; isShared: boolean }): ReactElement {
  const [progress, record] = useLessonProgress(lesson.id, isShared);
  const text = useWorkspace((state) => state.ownText);
  const [firstText] = useState(text);
  // Code from a link never runs by itself.
  const [mayRun, setMayRun] = useState(!isShared);
  const state = useJudgement(lesson, text, mayRun);
  const isComplete = state.judgement?.complete ?? false;
  const isWaiting = awaitsPrediction(lesson, progress);
  const hints = lesson.hints.slice(0, progress.hints ?? 0);

  useEffect(() => setVerdictsHidden(isWaiting), [isWaiting]);
  useEffect(() => {
    if (isWaiting && text !== lesson.start) record({ skipped: true });
  }, [isWaiting, text, lesson, record]);
  useEffect(() => {
    if (isComplete && !progress.done) record({ done: true });
  }, [isComplete, progress.done, record]);
  useGoalAnnouncements(lesson, state.judgement);

  function choose(choice: number): void {
    record({ choice });
    if (lesson.panel === 'run' && !isShared) void showRun(lesson);
  }

  const prediction = useScrollOnProgress<HTMLDivElement>(Number(!isWaiting), 'start');
  const hintList = useScrollOnProgress<HTMLDivElement>(hints.length, 'nearest');
  const takeaway = useScrollOnProgress<HTMLElement>(Number(isComplete && text !== firstText), 'nearest');

  return (
    <div className="lesson">
      <LessonNav id={lesson.id} />
      <div className="lesson-body">
        <header>
          {lesson.challenge && (
            <p className="lesson-challenge">
              <Flag /> Chapter task
            </p>
          )}
          <h1>{lesson.title}</h1>
        </header>
        <LessonText blocks={lesson.intro} />
        {lesson.prediction && (
          <div ref={prediction}>
            <PredictionCard
              prediction={lesson.prediction}
              start={lesson.start}
              chosen={progress.choice}
              isWaiting={isWaiting}
              onChoose={choose}
              onSkip={() => record({ skipped: true })}
            />
          </div>
        )}
        {!isWaiting && lesson.why.length > 0 && (
          <section>
            <h2>Why</h2>
            <LessonText blocks={lesson.why} />
            <Button className="lesson-narrow-only" onClick={() => showPanel(lesson.panel)}>
              <PanelRight /> Open the {PANELS.find(({ id }) => id === lesson.panel)?.title} panel
            </Button>
          </section>
        )}
        {!isWaiting && (
          <section>
            <h2>Your turn</h2>
            <LessonText blocks={lesson.task} />
            <Goals goals={lesson.goals} {...state} onAllowRun={() => setMayRun(true)} />
            <div ref={hintList} className="lesson-notes" aria-live="polite">
              {!isComplete &&
                hints.map((hint, index) => (
                  <div key={index} className="lesson-note lesson-hint">
                    <Lightbulb role="img" aria-label={`Hint ${index + 1} of ${lesson.hints.length}:`} />
                    <p>
                      <Message text={hint} />
                    </p>
                  </div>
                ))}
            </div>
          </section>
        )}
        {isComplete ? (
          <section ref={takeaway} className="lesson-takeaway">
            <h2>
              <PartyPopper /> Lesson complete
            </h2>
            <LessonText blocks={lesson.takeaway} />
          </section>
        ) : (
          <Button className="lesson-narrow-only" onClick={() => showColumn('code')}>
            <Code2 /> {isWaiting ? 'See the code' : 'Edit the code'}
          </Button>
        )}
      </div>
      {!isWaiting && (
        <LessonTools
          lesson={lesson}
          isComplete={isComplete}
          hintsLeft={lesson.hints.length - hints.length}
          onHint={() => record({ hints: hints.length + 1 })}
        />
      )}
    </div>
  );
}
