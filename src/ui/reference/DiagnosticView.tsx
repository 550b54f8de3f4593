import { ArrowLeft, ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DiagnosticPage } from '../../course/content';
import { usePageTitle } from '../common/navigation';
import { lessonHref, LESSONS, placeOf } from '../course/catalogue';
import { Prose } from '../course/Prose';
import { Example } from './Example';
import { referenceHref } from './reference-links';

export function DiagnosticView({ code, title, lesson, message, formerly, body }: DiagnosticPage): ReactElement {
  usePageTitle(code);
  const { chapter, chapterNumber } = placeOf(lesson);
  return (
    <article className="page reference reference-diagnostic">
      <a className="reference-back" href={referenceHref()}>
        <ArrowLeft /> Reference
      </a>
      <header>
        <h1>{title}</h1>
        <p className="reference-code muted">{code}</p>
      </header>
      <dl className="card reference-wording">
        <dt>kotlinc says</dt>
        <dd>{message}</dd>
        {formerly.length > 0 && <dt>Older versions said</dt>}
        {formerly.map((wording) => (
          <dd key={wording}>{wording}</dd>
        ))}
      </dl>
      <Prose blocks={body} Kotlin={Example} />
      <a className="card reference-lesson" href={lessonHref(lesson)}>
        <span>
          <span className="muted">
            Learn it in chapter {chapterNumber}, {chapter.title}
          </span>
          <strong>{LESSONS.find(({ id }) => id === lesson)?.title}</strong>
        </span>
        <ArrowRight />
      </a>
    </article>
  );
}
