import {
  Check,
  ChevronRight,
  CircleCheck,
  CircleDashed,
  CircleX,
  Lightbulb,
  TriangleAlert,
  X,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Explanation, Step, Verdict } from '../../kotlin/service';
import { Message } from '../common/Code';
import { VarianceShape } from '../common/VarianceBadge';
import { LineLink, pointing, type SourceLinks } from './source-links';
import './why.css';

const VERDICTS: Record<Verdict, { name: string; Icon: LucideIcon }> = {
  allowed: { name: 'Allowed', Icon: CircleCheck },
  rejected: { name: 'Not allowed', Icon: CircleX },
  warning: { name: 'Allowed, with a warning', Icon: TriangleAlert },
  hint: { name: 'Hint', Icon: Lightbulb },
  unchecked: { name: 'Not checked', Icon: CircleDashed },
};

/** Steps deeper than this start folded. */
const OPEN_DEPTH = 2;

interface ExplanationViewProps {
  explanation: Explanation;
  /** Replaces the verdict's usual name. */
  label?: string;
  links?: SourceLinks;
}

/** The root cause first, then the derivation, which unfolds. */
export function ExplanationView({ explanation, label, links }: ExplanationViewProps): ReactElement {
  const { verdict, summary, steps, at } = explanation;
  const { name, Icon } = VERDICTS[verdict];
  return (
    <div className="why">
      <div className="why-summary" data-verdict={verdict} {...pointing(at, links)}>
        <p className="why-verdict">
          <Icon />
          <strong>{label ?? name}</strong>
          <LineLink at={at} links={links} />
        </p>
        <p>
          <Message text={summary} />
        </p>
      </div>
      {steps.length > 0 && <Steps key={summary} steps={steps} depth={0} links={links} />}
    </div>
  );
}

function Steps({ steps, depth, links }: { steps: Step[]; depth: number; links?: SourceLinks }): ReactElement {
  return (
    <ol className="why-steps" aria-label={depth === 0 ? 'Step by step' : 'Because'}>
      {steps.map((step, i) => (
        <StepItem key={i} step={step} depth={depth} links={links} />
      ))}
    </ol>
  );
}

function StepItem({ step, depth, links }: { step: Step; depth: number; links?: SourceLinks }): ReactElement {
  const [isOpen, setOpen] = useState(depth < OPEN_DEPTH);
  const { text, at, because } = step;
  return (
    <li>
      <div className="why-step" {...pointing(at, links)}>
        <span className="why-marker">
          <Marker step={step} />
        </span>
        <p>
          <Message text={text} /> <LineLink at={at} links={links} />
        </p>
      </div>
      {because && (
        <div className="why-because">
          <button type="button" className="why-unfold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            <ChevronRight />
            because{!isOpen && '…'}
          </button>
          {isOpen && <Steps steps={because} depth={depth + 1} links={links} />}
        </div>
      )}
    </li>
  );
}

function Marker({ step: { holds, variance } }: { step: Step }): ReactElement {
  if (holds !== undefined) return holds ? <Check className="why-holds" /> : <X className="why-fails" />;
  return variance ? <VarianceShape variance={variance} /> : <span className="why-dot" />;
}
