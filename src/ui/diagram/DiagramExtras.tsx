import { memo, useState, type ReactElement } from 'react';
import { Message } from '../common/Code';
import { select, useDiagram } from './diagram-store';
import { graphSentences } from './sentences';

export const DiagramExtras = memo(function DiagramExtras({ extremes }: { extremes: boolean }): ReactElement {
  return (
    <div className="diagram-extras">
      <label>
        <input
          type="checkbox"
          checked={extremes}
          onChange={({ target }) => select({ extremes: target.checked || undefined })}
        />
        <span>
          <Message text="Show `Any?` and `Nothing`" />
        </span>
      </label>
      <TextEquivalent />
    </div>
  );
});

function TextEquivalent(): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const graphs = useDiagram(({ diagram }) => (isOpen ? diagram?.graphs : undefined));
  return (
    <details className="diagram-text" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>The diagram as text</summary>
      {graphs?.map((graph) => (
        <ul key={graph.title} aria-label={graph.title}>
          {graphSentences(graph).map((text) => (
            <li key={text}>
              <Message text={text} />
            </li>
          ))}
        </ul>
      ))}
    </details>
  );
}
