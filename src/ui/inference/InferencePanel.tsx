import { Sigma } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Inference, ParameterInference } from '../../kotlin/service';
import { InlineCode, Message } from '../common/Code';
import { EmptyState } from '../common/EmptyState';
import { CursorPanel } from '../why/CursorPanel';
import { LineLink, pointing, useSourceLinks, type SourceLinks } from '../why/source-links';
import { useWorkspace } from '../workspace/store';
import { useServiceQuery } from '../workspace/useServiceQuery';
import './inference.css';

export default function InferencePanel(): ReactElement {
  const text = useWorkspace((state) => state.text);
  const cursor = useWorkspace((state) => state.cursor);
  const query = useServiceQuery('inferenceAt', [text, cursor]);
  const links = useSourceLinks();
  const empty = (
    <EmptyState icon={<Sigma />} title="How was T worked out?">
      <Message text="Put the cursor on a call of a generic function or constructor, such as `listOf(1, 2.5)`, to see where each type argument comes from." />
    </EmptyState>
  );
  return (
    <CursorPanel query={query} empty={empty}>
      {(inference) => <InferenceView inference={inference} links={links} />}
    </CursorPanel>
  );
}

function InferenceView({ inference, links }: { inference: Inference; links: SourceLinks }): ReactElement {
  const { call, signature, at, parameters, result } = inference;
  return (
    <>
      <div className="inference-call" {...pointing(at, links)}>
        <h2>
          <InlineCode code={call} />
        </h2>
        <p className="muted">
          calls <InlineCode code={signature} /> <LineLink at={at} links={links} />
        </p>
      </div>
      {parameters.map((parameter) => (
        <Parameter key={parameter.name} parameter={parameter} links={links} />
      ))}
      {result && (
        <p>
          So the call’s type is <InlineCode code={result} />.
        </p>
      )}
    </>
  );
}

function Parameter({ parameter, links }: { parameter: ParameterInference; links: SourceLinks }): ReactElement {
  const { name, constraints, solution, conclusion } = parameter;
  return (
    <section className="why" aria-label={`Type parameter ${name}`}>
      <ul className="why-cards">
        {constraints.map(({ demand, source, at, collides }, i) => (
          <li key={i} data-conflict={collides} {...pointing(at, links)}>
            <div className="why-card-head">
              <p>
                <Message text={demand} />
              </p>
              {collides && <span className="why-tag">collides</span>}
            </div>
            <p className="muted">
              from <Message text={source} /> <LineLink at={at} links={links} />
            </p>
          </li>
        ))}
        <li className="inference-solution" data-solved={solution !== undefined}>
          <h3>
            <Message text={solution === undefined ? `No solution for \`${name}\`` : `\`${name} = ${solution}\``} />
          </h3>
          <p>
            <Message text={conclusion} />
          </p>
        </li>
      </ul>
    </section>
  );
}
