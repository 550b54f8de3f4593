import { ArrowRight, Circle, CircleCheck, Flag } from 'lucide-react';
import type { ReactElement } from 'react';
import { chapters } from 'virtual:course';
import type { Chapter, LessonSummary } from '../../course/content';
import { lessonToResume, type Progress } from '../../course/progress';
import { routeHref } from '../../sharing/routes';
import { LinkButton } from '../common/Button';
import { usePageTitle } from '../common/navigation';
import { Search } from '../reference/Search';
import { lessonHref, LESSONS, placeOf, useProgress } from './catalogue';
import { ProgressTransfer } from './ProgressTransfer';
import './course.css';

function countDone(lessons: LessonSummary[], progress: Progress): number {
  return lessons.filter(({ id }) => progress.lessons[id]?.done).length;
}

function Resume({ progress }: { progress: Progress }): ReactElement {
  const done = countDone(LESSONS, progress);
  const lesson = lessonToResume(LESSONS, progress);
  const { chapter, chapterNumber } = placeOf(lesson.id);
  const isFinished = done === LESSONS.length;
  const isNew = done === 0 && lesson === LESSONS[0];
  return (
    <section className="card course-resume" aria-label="Your progress">
      <div>
        <p className="muted">
          {isFinished ? 'You have finished the course' : `Chapter ${chapterNumber}: ${chapter.title}`}
        </p>
        <p className="course-resume-title">{isFinished ? 'Drills will keep it fresh.' : lesson.title}</p>
      </div>
      <LinkButton
        variant="primary"
        href={isFinished ? routeHref({ page: 'practice', path: '' }) : lessonHref(lesson.id)}
      >
        {isFinished ? 'Practise' : isNew ? 'Start' : 'Resume'} <ArrowRight />
      </LinkButton>
      <label className="course-total muted">
        <progress value={done} max={LESSONS.length} />
        {done} of {LESSONS.length} lessons done
      </label>
    </section>
  );
}

function ChapterCard({
  chapter,
  number,
  progress,
}: {
  chapter: Chapter;
  number: number;
  progress: Progress;
}): ReactElement {
  const { title, summary, lessons } = chapter;
  return (
    <section className="card course-chapter">
      <header>
        <h2>
          <span className="muted">{number}.</span> {title}
        </h2>
        <span className="muted">
          {countDone(lessons, progress)} of {lessons.length}
        </span>
      </header>
      <p className="muted">{summary}</p>
      <ol>
        {lessons.map(({ id, title, challenge }) => {
          const isDone = progress.lessons[id]?.done ?? false;
          return (
            <li key={id}>
              <a href={lessonHref(id)} data-done={isDone}>
                {isDone ? <CircleCheck role="img" aria-label="Done:" /> : challenge ? <Flag /> : <Circle />}
                <span>
                  {challenge && <strong>Task: </strong>}
                  {title}
                </span>
              </a>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

export default function CoursePage(): ReactElement {
  usePageTitle('Course');
  const progress = useProgress();
  return (
    <div className="page course">
      <header>
        <h1>Kotlin generics, one question at a time</h1>
        <p className="muted">
          Each lesson takes a few minutes: predict what the compiler will say, see why, and fix the code. Nothing is
          locked, so start wherever your own question is.
        </p>
      </header>
      <Resume progress={progress} />
      <Search>
        <div className="course-chapters">
          {chapters.map((chapter, index) => (
            <ChapterCard key={chapter.title} chapter={chapter} number={index + 1} progress={progress} />
          ))}
        </div>
      </Search>
      <ProgressTransfer progress={progress} />
    </div>
  );
}
