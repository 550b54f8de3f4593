import { CircleCheck, CircleSlash, OctagonPause, Play, Square, TriangleAlert } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import type { Refusal, RunOutcome } from '../../kotlin/run/service';
import { Button } from '../common/Button';
import { Message } from '../common/Code';
import { EmptyState } from '../common/EmptyState';
import { useWorkspace } from '../workspace/store';
import { CrashReport } from './CrashReport';
import { summarize } from './describe';
import { LineLink } from './LineLink';
import { Output } from './Output';
import { runEditorCode, stopRun, useRunStore } from './run-store';
import './output.css';

/** Most of the panel's buttons vanish when they are pressed, so the panel takes the focus from them. */
function keepFocus({ target, currentTarget }: MouseEvent): void {
  if (target instanceof Element && target.closest('.button'))
    currentTarget.closest<HTMLElement>('[role=tabpanel]')?.focus();
}

export default function RunPanel(): ReactElement {
  return (
    <div className="run-panel" onClickCapture={keepFocus}>
      <LatestRun />
    </div>
  );
}

function LatestRun(): ReactElement {
  const run = useRunStore((state) => state.run);
  const isStale = useWorkspace((state) => state.text !== run?.source);
  const outcome = run?.outcome;
  if (!run || (isStale && outcome?.refusal)) return <Invitation />;
  if (outcome?.refusal) return <Refused refusal={outcome.refusal} />;
  // A stopped worker cannot say how many errors it ignored.
  const ignoresErrors = run.anyway && (!outcome || outcome.ignoredErrors > 0 || !!outcome.stop);
  return (
    <div className="run">
      {isStale && (
        <p className="run-note muted">
          The code has changed since this run.
          <Button size="small" onClick={() => runEditorCode()}>
            <Play />
            Run again
          </Button>
        </p>
      )}
      {ignoresErrors && (
        <p className="run-box run-warning">
          <TriangleAlert aria-hidden />
          <span>
            <strong>Kotlin would not run this.</strong> Its type errors were ignored, to show what they protect you
            from.
          </span>
        </p>
      )}
      {run.output.length > 0 && <Output pieces={run.output} />}
      {outcome ? <Ending outcome={outcome} /> : <Running />}
    </div>
  );
}

function Invitation(): ReactElement {
  const action = (
    <Button onClick={() => runEditorCode()}>
      <Play />
      Run the code
    </Button>
  );
  return (
    <EmptyState icon={<Play />} title="See what the program does" actions={action}>
      It runs here in your browser, and forgets type arguments just as the JVM does. The shortcut is <kbd>Ctrl</kbd> or{' '}
      <kbd>⌘</kbd> with <kbd>Enter</kbd>.
    </EmptyState>
  );
}

const REFUSAL_TITLES: Record<Refusal['reason'], string> = {
  errors: 'Fix the errors first',
  mismatches: 'Kotlin would not run this',
  unsupported: 'This cannot be run here',
  noMain: 'There is nothing to run',
};

function Refused({ refusal: { reason, message, place } }: { refusal: Refusal }): ReactElement {
  const action = reason === 'mismatches' && (
    <Button variant="primary" onClick={() => runEditorCode({ anyway: true })}>
      <TriangleAlert />
      Run anyway
    </Button>
  );
  return (
    <EmptyState icon={<CircleSlash />} title={REFUSAL_TITLES[reason]} actions={action}>
      <p className="run-reason">
        {place && <LineLink place={place} prefix="Line " />}
        {place && ': '}
        <Message text={message} />
      </p>
      {action && <p className="run-reason">You can run it with the type errors ignored, and watch what goes wrong.</p>}
    </EmptyState>
  );
}

function Running(): ReactElement {
  return (
    <p className="run-note muted">
      <span className="spinner" />
      Running…
      <Button size="small" onClick={stopRun}>
        <Square />
        Stop the program
      </Button>
    </p>
  );
}

function Ending({ outcome }: { outcome: RunOutcome }): ReactElement {
  const { crash, stop, ignoredErrors } = outcome;
  if (crash) return <CrashReport crash={crash} />;
  if (stop) {
    return (
      <p className="run-box run-warning">
        <OctagonPause aria-hidden />
        <span>
          <Message text={stop.message} />{' '}
          {stop.place && (
            <>
              It was on <LineLink place={stop.place} />.
            </>
          )}
        </span>
      </p>
    );
  }
  return (
    <p className="run-note muted">
      <CircleCheck aria-hidden className="run-finished" />
      <span>
        {summarize(outcome)}
        {ignoredErrors > 0 &&
          ' Nothing crashed this time: a wrong value only crashes where code reads it as the type that was promised.'}
      </span>
    </p>
  );
}
