import { ArrowLeftRight, X } from 'lucide-react';
import { memo, useEffect, useRef, type ReactElement } from 'react';
import type { SubtypeAnswer } from '../../kotlin/service';
import { IconButton } from '../common/Button';
import { Message } from '../common/Code';
import { ExplanationView } from '../why/ExplanationView';
import { useSourceLinks } from '../why/source-links';
import { select } from './diagram-store';
import { MAX_TYPE_LENGTH } from './selection';

interface AskFormProps {
  sub: string;
  sup: string;
  /** Absent while it is worked out. */
  answer: SubtypeAnswer | undefined;
  /** Two types of the diagram, to show what may be typed. */
  subExample: string;
  supExample: string;
}

const ask = (types: [string, string] | undefined): void => select({ ask: types });

export const AskForm = memo(function AskForm({ sub, sup, answer, subExample, supExample }: AskFormProps): ReactElement {
  const links = useSourceLinks();
  const section = useRef<HTMLElement>(null);
  const isComplete = sub.trim() !== '' && sup.trim() !== '';
  const summary = isComplete && answer?.kind === 'answer' ? answer.explanation.summary : undefined;
  const question = useRef(`${sub} ${sup}`);
  useEffect(() => {
    // Only for a new question: an answer that changes with the code must not move the pane.
    if (!summary || question.current === `${sub} ${sup}`) return;
    question.current = `${sub} ${sup}`;
    section.current?.querySelector('.why-summary')?.scrollIntoView({ block: 'nearest' });
  }, [summary, sub, sup]);

  const field = (
    label: string,
    value: string,
    example: string,
    changed: (text: string) => [string, string],
  ): ReactElement => (
    <input
      className="input"
      aria-label={label}
      value={value}
      placeholder={`e.g. ${example}`}
      maxLength={MAX_TYPE_LENGTH}
      spellCheck={false}
      autoCapitalize="off"
      autoComplete="off"
      onChange={({ target }) => ask(changed(target.value))}
    />
  );
  return (
    <section ref={section} className="diagram-ask" aria-label="Ask about two types">
      <div className="diagram-ask-heading">
        <h2 className="why-heading">Is this a subtype of that?</h2>
        {(sub || sup) && (
          <IconButton size="small" label="Clear the question" onClick={() => ask(undefined)}>
            <X />
          </IconButton>
        )}
      </div>
      <div className="diagram-ask-fields">
        {field('This type', sub, subExample, (text) => [text, sup])}
        <IconButton label="Swap the two types" onClick={() => ask([sup, sub])}>
          <ArrowLeftRight />
        </IconButton>
        {field('That type', sup, supExample, (text) => [sub, text])}
      </div>
      <div aria-live="polite">
        {!isComplete && (
          <p className="muted">
            {sub ? 'Now pick or type the second.' : 'Pick two types in the diagram, or type any two.'}
          </p>
        )}
        {isComplete && answer?.kind === 'invalid' && (
          <p className="muted">
            <Message text={answer.message} />
          </p>
        )}
        {isComplete && answer?.kind === 'answer' && (
          <ExplanationView explanation={answer.explanation} label={answer.holds ? 'Yes' : 'No'} links={links} />
        )}
      </div>
    </section>
  );
});
