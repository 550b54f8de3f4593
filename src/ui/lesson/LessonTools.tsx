import { ArrowRight, ClipboardPaste, Eye, Lightbulb, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Lesson } from '../../course/content';
import type { Judgement } from '../../course/judge';
import { routeHref } from '../../sharing/routes';
import { Button, LinkButton } from '../common/Button';
import { dismissNotice, notify } from '../common/notices';
import { lessonHref, placeOf } from '../course/catalogue';
import { closeAside, openAside, replaceOwnText, setHighlight } from '../workspace/actions';
import { useWorkspace } from '../workspace/store';
import { lineSpans } from './line-spans';

const SOLUTION = 'Solution';
const UNDO_NOTICE = 'lesson-undo';

/** The editor's own undo works too. The notice is for those who don't know that, or have no keyboard. */
function replaceUndoably(text: string, message: string): void {
  const { ownText: before, document } = useWorkspace.getState();
  closeAside();
  replaceOwnText(text);
  const unsubscribe = useWorkspace.subscribe((state) => {
    if (state.document === document && state.ownText === text) return;
    unsubscribe();
    dismissNotice(UNDO_NOTICE);
  });
  notify({ id: UNDO_NOTICE, text: message, action: { label: 'Undo', run: () => replaceOwnText(before) } });
}

function showSolution({ start, solution }: Lesson): void {
  const unchanged = new Set(start.split('\n'));
  openAside({ title: SOLUTION, text: solution });
  setHighlight('solution', { spans: lineSpans(solution, (line) => !unchanged.has(line)) });
}

/** The goals themselves may be scrolled out of sight. */
function GoalCount({ judgement, onClick }: { judgement: Judgement; onClick(): void }): ReactElement {
  const met = judgement.goals.filter(({ kind }) => kind === 'met').length + Number(judgement.compiles);
  return (
    <Button variant="quiet" className="lesson-goal-count" title="Show the goals" onClick={onClick}>
      Goals {met}/{judgement.goals.length + 1}
    </Button>
  );
}

interface LessonToolsProps {
  lesson: Lesson;
  hintsLeft: number;
  judgement: Judgement | undefined;
  onHint(): void;
  onShowGoals(): void;
}

export function LessonTools({ lesson, hintsLeft, judgement, onHint, onShowGoals }: LessonToolsProps): ReactElement {
  const isUntouched = useWorkspace((state) => state.ownText === lesson.start);
  const showsSolution = useWorkspace((state) => state.showingAside && state.aside?.title === SOLUTION);
  const isComplete = judgement?.complete ?? false;
  const { next } = placeOf(lesson.id);
  return (
    <div className="lesson-tools">
      {!isComplete && (
        <Button variant="quiet" aria-disabled={hintsLeft === 0} onClick={() => hintsLeft > 0 && onHint()}>
          <Lightbulb /> Hint
        </Button>
      )}
      <Button
        variant={showsSolution ? 'secondary' : 'quiet'}
        onClick={() =>
          showsSolution ? replaceUndoably(lesson.solution, 'Your code is now the solution.') : showSolution(lesson)
        }
      >
        {showsSolution ? <ClipboardPaste /> : <Eye />} {showsSolution ? 'Use it' : 'Solution'}
      </Button>
      <Button
        variant="quiet"
        aria-disabled={isUntouched}
        onClick={() => isUntouched || replaceUndoably(lesson.start, 'The code is back at the start.')}
      >
        <RotateCcw /> Reset
      </Button>
      {judgement && !isComplete && <GoalCount judgement={judgement} onClick={onShowGoals} />}
      {isComplete && (
        <LinkButton
          variant="primary"
          className="lesson-continue"
          href={next ? lessonHref(next.id) : routeHref({ page: 'practice', path: '' })}
        >
          {next ? 'Continue' : 'Keep practising'} <ArrowRight />
        </LinkButton>
      )}
    </div>
  );
}
