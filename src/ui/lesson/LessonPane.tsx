import { Code2, Flag, Lightbulb, PanelRight, PartyPopper } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { Lesson } from '../../course/content';
import type { LessonProgress } from '../../course/progress';
import { Button } from '../common/Button';
import { Message } from '../common/Code';
import { revealSpan, setFixesHidden, setVerdictsHidden, showColumn, showPanel } from '../workspace/actions';
import { PANELS } from '../workspace/panels';
import { useWorkspace } from '../workspace/store';
import { Goals } from './Goals';
import { LessonNav } from './LessonNav';
import { LessonText } from './LessonText';
import { LessonTools } from './LessonTools';
import { PredictionCard } from './PredictionCard';
import { useGoalAnnouncements } from './useGoalAnnouncements';
import { useJudgement } from './useJudgement';
import { awaitsPrediction, lacksPrediction, useLessonProgress } from './useLessonProgress';
import { useScrollOnProgress } from './useScrollOnProgress';
import './lesson.css';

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
  const [firstText] = useState(() => useWorkspace.getState().ownText);
  const isEdited = useWorkspace((state) => state.ownText !== firstText);
  const isAtStart = useWorkspace((state) => state.ownText === lesson.start);
  // Code from a link never runs by itself.
  const [mayRun, setMayRun] = useState(!isShared);
  const state = useJudgement(lesson, mayRun);
  const isComplete = state.judgement?.complete ?? false;
  const isWaiting = awaitsPrediction(lesson, progress);
  const hidesFixes = !isShared && lacksPrediction(lesson, progress);
  const hints = lesson.hints.slice(0, progress.hints ?? 0);

  useEffect(() => {
    // What the lesson is about may be further down than a small screen reaches.
    const { cursor } = useWorkspace.getState();
    revealSpan({ start: cursor, end: cursor });
  }, []);
  useEffect(() => setVerdictsHidden(isWaiting), [isWaiting]);
  useEffect(() => setFixesHidden(hidesFixes), [hidesFixes]);
  useEffect(() => {
    if (isWaiting && !isAtStart) record({ skipped: true });
  }, [isWaiting, isAtStart, record]);
  useEffect(() => {
    if (isComplete && !progress.done) record({ done: true });
  }, [isComplete, progress.done, record]);
  useGoalAnnouncements(lesson, state.judgement);

  function reveal(change: LessonProgress): void {
    record(change);
    if (lesson.panel === 'run' && !isShared) void showRun(lesson);
  }

  const prediction = useScrollOnProgress<HTMLDivElement>(Number(!isWaiting), 'start');
  const task = useScrollOnProgress<HTMLElement>(Number(isEdited), 'nearest');
  const hintList = useScrollOnProgress<HTMLDivElement>(hints.length, 'nearest');
  // A narrow screen can scroll to it only once it has turned back to the lesson.
  const isInFront = useWorkspace((workspace) => workspace.column === 'lesson');
  const takeaway = useScrollOnProgress<HTMLElement>(isComplete && isEdited ? 1 + Number(isInFront) : 0, 'nearest');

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
              hidesFixes={hidesFixes}
              onChoose={(choice) => reveal({ choice })}
              onSkip={() => reveal({ skipped: true })}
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
          <section ref={task}>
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
          judgement={state.judgement}
          hintsLeft={lesson.hints.length - hints.length}
          onHint={() => record({ hints: hints.length + 1 })}
          onShowGoals={() => task.current?.scrollIntoView({ block: 'end' })}
        />
      )}
    </div>
  );
}
