import { Fragment, type ReactElement } from 'react';
import { tokenize, type Token } from './kotlin-tokens';
import './Code.css';

/** Code of this length fits the narrowest pane, so it is never broken across lines. */
const SHORT_LENGTH = 24;

export function Tokens({ tokens }: { tokens: Token[] }): ReactElement {
  return (
    <>
      {tokens.map(({ kind, start, text }) =>
        kind === 'plain' ? (
          text
        ) : (
          <span key={start} className={`kotlin-${kind}`}>
            {text}
          </span>
        ),
      )}
    </>
  );
}

/** Coloured Kotlin, as a `code` element. */
export function InlineCode({ code }: { code: string }): ReactElement {
  return (
    <code className={code.length <= SHORT_LENGTH ? 'code-short' : undefined}>
      {tokenize(code).map((tokens, line) => (
        <Fragment key={line}>
          {line > 0 && '\n'}
          <Tokens tokens={tokens} />
        </Fragment>
      ))}
    </code>
  );
}

export function CodeBlock({ code }: { code: string }): ReactElement {
  return (
    // Focusable, so that a long line can be scrolled by keyboard.
    <pre className="code-block" tabIndex={0}>
      <InlineCode code={code.trimEnd()} />
    </pre>
  );
}

/** Plain text in which code stands between backticks. Nothing in it is read as markup. */
export function Message({ text }: { text: string }): ReactElement {
  const parts = text.split(/`([^`]+)`/);
  return <>{parts.map((part, index) => (index % 2 === 1 ? <InlineCode key={index} code={part} /> : part))}</>;
}
