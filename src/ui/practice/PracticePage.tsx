import { CircleAlert, Unlink } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import content from 'virtual:course/practice';
import { DRILL_KINDS, type DrillKind } from '../../course/drills/drill';
import { withAnswer } from '../../course/drills/generate';
import { poseQuestion } from '../../course/drills/question';
import { progressSlot, updateProgress } from '../../course/progress';
import { Button } from '../common/Button';
import { EmptyState, Loading } from '../common/EmptyState';
import { usePageTitle } from '../common/navigation';
import { useProgress } from '../course/catalogue';
import { DrillCard } from './DrillCard';
import { useDrill } from './useDrill';
import './practice.css';

const KIND_NAMES: Record<DrillKind, string> = {
  assign: 'Assignments',
  write: 'Writes',
  read: 'Reads',
  modifier: 'Modifiers',
};

function Tally({ streak }: { streak: number }): ReactElement {
  const { drills } = useProgress();
  return (
    <dl className="practice-tally">
      <div>
        <dt>Right in a row</dt>
        <dd>{streak}</dd>
      </div>
      {DRILL_KINDS.map((kind) => {
        const { right = 0, wrong = 0 } = drills[kind] ?? {};
        return (
          <div key={kind}>
            <dt>{KIND_NAMES[kind]}</dt>
            <dd>
              {right} <span className="muted">of {right + wrong}</span>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

export default function PracticePage({ path }: { path: string }): ReactElement {
  usePageTitle('Practice');
  const [firstLevel] = useState(() => Math.min(progressSlot.read()?.level ?? 0, content.levels.length - 1));
  const { state, draw } = useDrill(path, firstLevel);
  const [streak, setStreak] = useState(0);
  const level = state.kind === 'ready' ? state.level : firstLevel;
  const drawButton = <Button onClick={() => draw(level)}>Draw a new drill</Button>;

  function record(kind: DrillKind, isRight: boolean): void {
    setStreak(isRight ? streak + 1 : 0);
    updateProgress((progress) => ({
      ...progress,
      drills: { ...progress.drills, [kind]: withAnswer(progress.drills[kind], isRight) },
    }));
  }

  function chooseLevel(chosen: number): void {
    updateProgress((progress) => ({ ...progress, level: chosen }));
    draw(chosen);
  }

  return (
    <div className="page practice">
      <header>
        <h1>Practice</h1>
        <p className="muted">
          Endless questions, marked by the checker. The kinds that you miss come up more often. Answer with the key
          shown, and go on with <kbd>Enter</kbd>.
        </p>
      </header>
      <div className="practice-levels" role="group" aria-label="Level">
        {content.levels.map(({ name }, index) => (
          <Button key={name} aria-pressed={index === level} onClick={() => chooseLevel(index)}>
            {index + 1}. {name}
          </Button>
        ))}
      </div>
      {state.kind === 'loading' && <Loading label="Thinking of a question…" />}
      {state.kind === 'badLink' && (
        <EmptyState icon={<Unlink />} title="This link does not hold a whole drill" actions={drawButton}>
          It may have been cut off or changed on the way.
        </EmptyState>
      )}
      {state.kind === 'failed' && (
        <EmptyState icon={<CircleAlert />} title="The checker could not make a drill" actions={drawButton} />
      )}
      {state.kind === 'ready' && (
        <DrillCard
          key={state.key}
          drill={state.drill}
          question={poseQuestion(state.drill, content.examples)}
          answer={state.answer}
          onAnswer={(isRight) => record(state.drill.kind, isRight)}
          onNext={() => draw(level)}
        />
      )}
      <Tally streak={streak} />
    </div>
  );
}
