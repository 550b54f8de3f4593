import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LessonSummary } from '../../course/content';
import { routeHref } from '../../sharing/routes';
import { LinkButton } from '../common/Button';
import { lessonHref, placeOf, useProgress } from '../course/catalogue';

function Step({ label, to, children }: { label: string; to?: LessonSummary; children: ReactElement }): ReactElement {
  if (!to) return <span className="lesson-no-step" />;
  return (
    <LinkButton variant="quiet" className="button-icon" href={lessonHref(to.id)} aria-label={label} title={to.title}>
      {children}
    </LinkButton>
  );
}

export function LessonNav({ id }: { id: string }): ReactElement {
  const { chapter, chapterNumber, previous, next } = placeOf(id);
  const progress = useProgress();
  const position = chapter.lessons.findIndex((lesson) => lesson.id === id) + 1;
  return (
    <nav className="lesson-nav" aria-label="Lessons">
      <a className="lesson-chapter" href={routeHref({ page: 'course' })} title="All chapters">
        {chapterNumber}. {chapter.title}
      </a>
      <span className="lesson-pips" role="img" aria-label={`Lesson ${position} of ${chapter.lessons.length}`}>
        {chapter.lessons.map((lesson) => (
          <span key={lesson.id} data-done={progress.lessons[lesson.id]?.done} data-current={lesson.id === id} />
        ))}
      </span>
      <Step label="Previous lesson" to={previous}>
        <ChevronLeft />
      </Step>
      <Step label="Next lesson" to={next}>
        <ChevronRight />
      </Step>
    </nav>
  );
}
