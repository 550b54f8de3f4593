import { CircleCheck, CircleDashed, CircleX, EyeOff } from 'lucide-react';
import { memo, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Problem } from '../../kotlin/service';
import { Button } from '../common/Button';
import { announce } from '../common/notices';
import { useLasting } from '../common/useLasting';
import { recheck } from '../workspace/actions';
import { selectVerdictsHidden, useWorkspace } from '../workspace/store';
import { ProblemRow } from './ProblemRow';
import { useShownProblems } from './shown-problems';
import { groupByCause, plural, summarize } from './summary';
import './problems.css';

const MAX_ROWS = 100;
/** A new list starts with the rows that are in sight, so that a long one does not hold up the squiggles. */
const FIRST_ROWS = 3;
const REST_AFTER_MS = 50;
/** Each expanded row costs several checks of the whole text, so in a long one only the selected row offers actions. */
const EXPANDED_ROWS = 5;
const LONG_TEXT = 15_000;
const OFFER_AFTER_MS = 300;
const ANNOUNCE_AFTER_MS = 1200;

const VERDICT_ICONS = { invalid: <CircleX />, undecided: <CircleDashed />, valid: <CircleCheck /> };

function Status({ kind, children }: { kind: string; children: ReactNode }): ReactElement {
  return <p className={`problems-status problems-${kind}`}>{children}</p>;
}

/** Whether typing has paused. Actions wait for that, since they cost the worker time and would blink at each key. */
function useHasSettled(problems: Problem[]): boolean {
  const [settled, setSettled] = useState<Problem[]>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(problems), OFFER_AFTER_MS);
    return () => clearTimeout(timer);
  }, [problems]);
  return useWorkspace((state) => state.problems === problems && settled === problems);
}

function Rows({ problems }: { problems: Problem[] }): ReactElement {
  const groups = groupByCause(problems);
  const hasSettled = useHasSettled(problems);
  const expandedRows = useWorkspace(({ text }) => (text.length < LONG_TEXT ? EXPANDED_ROWS : 0));
  const isWhole = useLasting(groups.length > FIRST_ROWS, REST_AFTER_MS);
  return (
    <ul className="problem-rows">
      {groups.slice(0, isWhole ? MAX_ROWS : FIRST_ROWS).map(({ cause, followOns }, index) => (
        <li key={index}>
          <ProblemRow problem={cause} hasSettled={hasSettled} expanded={index < expandedRows} />
          {followOns.length > 0 && (
            <details className="problem-follow-ons">
              <summary>{plural(followOns.length, 'more problem')} caused by this one</summary>
              {followOns.slice(0, MAX_ROWS).map((problem, position) => (
                <ProblemRow key={position} problem={problem} hasSettled={hasSettled} expanded={false} />
              ))}
            </details>
          )}
        </li>
      ))}
      {isWhole && groups.length > MAX_ROWS && <li className="problems-note">…and {groups.length - MAX_ROWS} more.</li>}
    </ul>
  );
}

const Content = memo(function Content(): ReactElement {
  const { problems } = useShownProblems();
  useAnnouncement(problems);
  const failure = useWorkspace((state) => state.checkFailure);
  const isHidden = useWorkspace(selectVerdictsHidden);
  if (isHidden) {
    return (
      <>
        <Status kind="waiting">
          <EyeOff /> Make your prediction first
        </Status>
        <p className="problems-note">
          The compiler’s verdict appears here once you have answered the lesson’s question.
        </p>
      </>
    );
  }
  if (failure) {
    return (
      <>
        <Status kind="undecided">
          <CircleDashed /> No verdict: this code could not be checked
        </Status>
        <p className="problems-note">
          {failure} The next edit starts a new check.{' '}
          <Button size="small" onClick={recheck}>
            Try again
          </Button>
        </p>
      </>
    );
  }
  if (!problems) {
    return (
      <Status kind="checking">
        <span className="spinner" /> Checking…
      </Status>
    );
  }
  const { verdict, text } = summarize(problems);
  return (
    <>
      <Status kind={verdict}>
        {VERDICT_ICONS[verdict]} {text}
      </Status>
      {problems.length > 0 && <Rows problems={problems} />}
    </>
  );
});

let lastAnnouncement = '';

/** Reads out the verdict and the first problem once typing pauses, unless that is no news. */
function useAnnouncement(problems: Problem[] | null): void {
  useEffect(() => {
    if (!problems) return;
    const timer = setTimeout(() => {
      const first = groupByCause(problems).at(0)?.cause;
      const detail =
        first && first.severity !== 'info' ? ` Line ${first.line}: ${first.message.replaceAll('`', '')}` : '';
      const text = `${summarize(problems).text}.${detail}`;
      if (text !== lastAnnouncement) announce((lastAnnouncement = text));
    }, ANNOUNCE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [problems]);
}

export function ProblemList(): ReactElement {
  const isBusy = useWorkspace((state) => state.problems === null && state.checkFailure === null);
  return (
    <section className="problems" aria-label="Problems" aria-busy={isBusy} tabIndex={0} data-region>
      <Content />
    </section>
  );
}
