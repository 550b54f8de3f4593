import { ArrowRight, Link, SquareArrowOutUpRight } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import type { Drill } from '../../course/drills/drill';
import type { Question } from '../../course/drills/question';
import { Button } from '../common/Button';
import { CodeBlock, Message } from '../common/Code';
import { notify } from '../common/notices';
import { Choices } from '../course/Choices';
import { openInPlayground } from '../playground/open-in-playground';
import { DrillExplanation } from './DrillExplanation';

interface DrillCardProps {
  drill: Drill;
  question: Question;
  answer: number;
  onAnswer(isRight: boolean): void;
  onNext(): void;
}

function copyLink(): void {
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(location.href))
    .then(
      () => notify({ text: 'The link to this drill is copied.' }),
      () => notify({ text: 'The link could not be copied. It is the one in the address bar.' }),
    );
}

export function DrillCard({ drill, question, answer, onAnswer, onNext }: DrillCardProps): ReactElement {
  const { prompt, code, declarations, program, choices } = question;
  const keys =
    drill.kind === 'assign' || drill.kind === 'write' ? ['Y', 'N'] : choices.map((_, index) => `${index + 1}`);
  const [chosen, setChosen] = useState<number>();
  const promptId = useId();
  const card = useRef<HTMLElement>(null);
  const next = useRef<HTMLButtonElement>(null);

  useEffect(() => (chosen === undefined ? card : next).current?.focus({ preventScroll: true }), [chosen]);

  function choose(index: number): void {
    setChosen(index);
    onAnswer(index === answer);
  }

  // The keys work only while the focus is on this page's content, where nothing else takes letters.
  useEffect(() => {
    if (chosen !== undefined) return;
    function onKeyDown({ key, target, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent): void {
      const isOurs = target === document.body || (target instanceof Element && target.closest('main'));
      const index = /^\d$/.test(key) ? Number(key) - 1 : keys.indexOf(key.toUpperCase());
      if (isOurs && !ctrlKey && !metaKey && !altKey && !repeat && index in choices) choose(index);
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  });

  return (
    <section ref={card} className="card drill" tabIndex={-1} aria-labelledby={promptId} data-kind={drill.kind}>
      <h2 id={promptId}>
        <Message text={prompt} />
      </h2>
      <CodeBlock code={code} />
      <Choices labels={choices} labelledBy={promptId} chosen={chosen} answer={answer} keys={keys} onChoose={choose} />
      <div className="drill-result">
        <p role="status">
          {chosen === answer && <strong className="verdict-right">Right.</strong>}
          {chosen !== undefined && chosen !== answer && (
            <>
              <strong className="verdict-wrong">Not quite.</strong>{' '}
              <Message text={`The answer is: ${choices[answer]}`} />
            </>
          )}
        </p>
        <Button ref={next} variant={chosen === undefined ? 'quiet' : 'primary'} onClick={onNext}>
          {chosen === undefined ? 'Skip' : 'Next'} <ArrowRight />
        </Button>
      </div>
      {chosen !== undefined && (
        <div className="drill-explanation">
          <DrillExplanation drill={drill} question={question} answer={answer} chosen={chosen} />
        </div>
      )}
      {declarations && (
        <div className="drill-declarations">
          <h3 className="muted">The types in it</h3>
          <CodeBlock code={declarations} />
        </div>
      )}
      <div className="drill-links">
        <Button size="small" variant="quiet" onClick={copyLink}>
          <Link /> Copy link
        </Button>
        <Button size="small" variant="quiet" onClick={() => openInPlayground(program)}>
          <SquareArrowOutUpRight /> Open in the playground
        </Button>
      </div>
    </section>
  );
}
