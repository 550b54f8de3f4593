import { Check, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Message } from '../common/Code';
import './Choices.css';

interface ChoicesProps {
  labels: string[];
  /** The id of the element that holds the question. */
  labelledBy: string;
  chosen: number | undefined;
  /** Marked only once a choice has been made. */
  answer: number | undefined;
  /** The key that picks each choice. */
  keys?: string[];
  onChoose(index: number): void;
}

/** How many characters of labels fit side by side in the narrowest pane. */
const ROW_LENGTH = 28;

/** The answers to a prediction or a drill. They stay focusable afterwards, so the keyboard keeps its place. */
export function Choices({ labels, labelledBy, chosen, answer, keys, onChoose }: ChoicesProps): ReactElement {
  const isAnswered = chosen !== undefined;
  const inRow = labels.join('').length <= ROW_LENGTH;
  return (
    <div className={`choices ${inRow ? 'choices-row' : ''}`} role="group" aria-labelledby={labelledBy}>
      {labels.map((label, index) => {
        const isRight = isAnswered && index === answer;
        const isWrong = index === chosen && answer !== undefined && !isRight;
        return (
          <button
            key={index}
            type="button"
            className="choice"
            data-verdict={isRight ? 'right' : isWrong ? 'wrong' : undefined}
            aria-pressed={index === chosen}
            aria-disabled={isAnswered}
            aria-keyshortcuts={keys?.[index]}
            onClick={() => isAnswered || onChoose(index)}
          >
            {isRight && <Check role="img" aria-label="Right answer:" />}
            {isWrong && <X role="img" aria-label="Wrong answer:" />}
            {keys && !isRight && !isWrong && <kbd aria-hidden>{keys[index]}</kbd>}
            <span>
              <Message text={label} />
            </span>
          </button>
        );
      })}
    </div>
  );
}
