import { useEffect, useId, useState, type ReactElement } from 'react';
import { findAnswer } from '../../course/claims';
import type { Prediction } from '../../course/content';
import { Button } from '../common/Button';
import { CodeBlock, Message } from '../common/Code';
import { Choices } from '../course/Choices';
import { workerToolchain } from '../course/worker-toolchain';
import { setHighlight } from '../workspace/actions';
import { useWorkspace } from '../workspace/store';
import { lineSpans } from './line-spans';

interface PredictionCardProps {
  prediction: Prediction;
  start: string;
  chosen: number | undefined;
  /** Whether the rest of the lesson is waiting for this. */
  isWaiting: boolean;
  hidesFixes: boolean;
  onChoose(index: number): void;
  onSkip(): void;
}

/** Undefined while the checker is being asked, and null if it could not tell. */
function useAnswer({ choices }: Prediction, start: string, isWanted: boolean): number | null | undefined {
  const [answer, setAnswer] = useState<number | null>();
  useEffect(() => {
    if (!isWanted) return;
    const controller = new AbortController();
    findAnswer(start, choices, workerToolchain(controller.signal)).then(
      (index) => setAnswer(index ?? null),
      () => controller.signal.aborted || setAnswer(null),
    );
    return () => controller.abort();
  }, [choices, start, isWanted]);
  return answer;
}

function useMarkedLines({ line, choices }: Prediction, start: string, isWaiting: boolean): void {
  const isUntouched = useWorkspace((state) => state.text === start);
  useEffect(() => {
    if (!isWaiting || !isUntouched) return;
    const lines = [line, ...choices.map(({ claim }) => (claim.kind === 'line' ? claim.line : undefined))];
    setHighlight('prediction', { spans: lineSpans(start, (_text, number) => lines.includes(number)) });
    return () => setHighlight('prediction', null);
  }, [line, choices, start, isWaiting, isUntouched]);
}

function Reply({ reply, isRight }: { reply: string | undefined; isRight: boolean }): ReactElement {
  if (isRight) return <strong className="verdict-right">Right: the compiler agrees.</strong>;
  return (
    <>
      <strong className="verdict-wrong">Not quite.</strong> <Message text={reply ?? ''} />
    </>
  );
}

export function PredictionCard(props: PredictionCardProps): ReactElement {
  const { prediction, start, isWaiting, hidesFixes, onChoose, onSkip } = props;
  const { question, line, choices } = prediction;
  // A stored choice may be from a release in which the lesson had more of them.
  const chosen = props.chosen !== undefined && props.chosen < choices.length ? props.chosen : undefined;
  const answer = useAnswer(prediction, start, chosen !== undefined);
  const questionId = useId();
  useMarkedLines(prediction, start, isWaiting);

  return (
    <section className="lesson-prediction" data-waiting={isWaiting}>
      <div className="lesson-heading-row">
        <h2>Predict</h2>
        {isWaiting && (
          <Button variant="quiet" size="small" aria-label="Skip the prediction" onClick={onSkip}>
            Skip
          </Button>
        )}
      </div>
      <p id={questionId} className="lesson-question">
        <Message text={question} />
      </p>
      {line !== undefined && <CodeBlock code={start.split('\n')[line - 1].trim()} />}
      <Choices
        labels={choices.map(({ label }) => label)}
        labelledBy={questionId}
        chosen={chosen}
        answer={answer ?? undefined}
        onChoose={onChoose}
      />
      {hidesFixes && !isWaiting && <p className="muted">Quick fixes appear once you have answered.</p>}
      <p className="lesson-reply" role="status">
        {chosen !== undefined && answer === undefined && <span className="muted">Asking the compiler…</span>}
        {chosen !== undefined && answer === null && 'The checker could not answer. Reload the page to try again.'}
        {chosen !== undefined && typeof answer === 'number' && (
          <Reply reply={choices[chosen].reply} isRight={chosen === answer} />
        )}
      </p>
    </section>
  );
}
