import { Bomb } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Crash } from '../../kotlin/run/service';
import { InlineCode } from '../common/Code';
import { articleFor, crashPlace, foldRepeats, shortName } from './describe';
import { LineLink } from './LineLink';

export function CrashReport({ crash }: { crash: Crash }): ReactElement {
  return (
    <section className="run-box run-crash" aria-label="Crash">
      <Bomb aria-hidden />
      <div>
        <p>
          <strong>Crashed with {shortName(crash)}</strong>
        </p>
        <Story crash={crash} />
        <Trace crash={crash} />
      </div>
    </section>
  );
}

function Story({ crash }: { crash: Crash }): ReactElement | null {
  const { wrongValue, className } = crash;
  const crashed = crashPlace(crash);
  if (className === 'java.lang.StackOverflowError')
    return <p>The calls went too deep. Does the recursion have an end?</p>;
  if (!wrongValue || !crashed) return null;
  const { actual, expected, entered } = wrongValue;
  const named = (name: string): ReactElement => (
    <>
      {articleFor(name)} <InlineCode code={name} />
    </>
  );
  if (className === 'java.lang.ArrayStoreException') {
    return (
      <p>
        <LineLink place={crashed} prefix="Line " /> tried to put {named(actual)} into an array that was made for{' '}
        <InlineCode code={expected} />. Unlike a list, an array remembers its element type.
      </p>
    );
  }
  return (
    <p>
      <LineLink place={crashed} prefix="Line " /> needed {named(expected)} and got {named(actual)}.
      {entered && entered.line !== crashed.line && (
        <>
          {' '}
          It went in on <LineLink place={entered} />, where nothing could check it: type arguments are erased.
        </>
      )}
    </p>
  );
}

function Trace({ crash, isCause = false }: { crash: Crash; isCause?: boolean }): ReactElement {
  const { className, message, trace, omitted, cause } = crash;
  return (
    <div className="run-trace">
      <p>
        {isCause && 'Caused by: '}
        {className}
        {message !== null && `: ${message}`}
      </p>
      <ol aria-label="Stack trace">
        {foldRepeats(trace).map(({ name, place, count }, index) => (
          <li key={index} className={place ? undefined : 'muted'}>
            at {name} ({place ? <LineLink place={place} /> : 'library'}){count > 1 && ` × ${count}`}
          </li>
        ))}
        {omitted > 0 && <li className="muted">… and {omitted.toLocaleString('en')} more calls</li>}
      </ol>
      {cause && <Trace crash={cause} isCause />}
    </div>
  );
}
