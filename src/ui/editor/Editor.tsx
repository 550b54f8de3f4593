import { lazy, Suspense, useEffect, useState, type CSSProperties, type ReactElement } from 'react';
import { Tokens } from '../common/Code';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { tokenize } from '../common/kotlin-tokens';
import { useWorkspace } from '../workspace/store';
import { FIRST_SCREEN_LINES, METRICS } from './metrics';
import './editor.css';

const MonacoEditor = lazy(() => import('./MonacoEditor'));

const MEASURES = Object.fromEntries(Object.entries(METRICS).map(([name, size]) => [`--${name}`, `${size}px`]));

/** The code as it will look in Monaco, readable while Monaco loads. */
function Preview(): ReactElement {
  const text = useWorkspace((state) => state.text);
  const lines = text.split('\n', FIRST_SCREEN_LINES);
  return (
    <pre className="editor-preview" style={MEASURES}>
      {tokenize(lines.join('\n')).map((tokens, index) => (
        <span key={index} style={{ '--indent': `${lines[index].search(/\S|$/) + 4}ch` } as CSSProperties}>
          <Tokens tokens={tokens} />
        </span>
      ))}
    </pre>
  );
}

export function Editor(): ReactElement {
  const [hasPainted, setHasPainted] = useState(false);
  const [isReady, setIsReady] = useState(false);

  // Monaco is most of the download; the lesson's text goes first.
  useEffect(() => {
    const frame = requestAnimationFrame(() => setHasPainted(true));
    return () => cancelAnimationFrame(frame);
  }, []);

  return (
    <div className="editor" data-ready={isReady}>
      <ErrorBoundary name="The editor">
        <Suspense>{hasPainted && <MonacoEditor onReady={() => setIsReady(true)} />}</Suspense>
        {!isReady && <Preview />}
      </ErrorBoundary>
    </div>
  );
}
