import { CloudOff } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { lessonLoaders } from 'virtual:course';
import type { Lesson } from '../../course/content';
import { lessonToResume, NO_PROGRESS, progressSlot, updateProgress } from '../../course/progress';
import { Button } from '../common/Button';
import { EmptyState, Loading } from '../common/EmptyState';
import { navigate, usePageTitle } from '../common/navigation';
import { LESSONS, placeOf } from '../course/catalogue';
import { NotFound } from '../shell/NotFound';
import type { WorkspaceDocument } from '../workspace/store';
import { Workspace } from '../workspace/Workspace';
import { LessonPane } from './LessonPane';
import { awaitsPrediction } from './useLessonProgress';

interface LessonPageProps {
  /** Null is the lesson where the learner stopped. */
  id: string | null;
  /** Someone else's code for this lesson, from a link. */
  shared?: { document: WorkspaceDocument; banner: ReactNode };
}

function ownDocument(lesson: Lesson): WorkspaceDocument {
  const { id, start, panel, cursor, diagram } = lesson;
  const verdictsHidden = awaitsPrediction(lesson, progressSlot.read()?.lessons[id] ?? {});
  return {
    id: `lesson/${id}`,
    lessonId: id,
    startText: start,
    saved: true,
    panel,
    cursor,
    diagram,
    verdictsHidden,
    hintsHidden: lesson.challenge,
  };
}

/** Keeps the previous lesson until the next has arrived, so that the editor stays in place. */
function useLesson(id: string): { lesson?: Lesson; failedId?: string } {
  const [state, setState] = useState<{ lesson?: Lesson; failedId?: string }>({});
  useEffect(() => {
    let isWanted = true;
    lessonLoaders
      .get(id)?.()
      .then(
        ({ default: lesson }) => {
          if (!isWanted) return;
          setState({ lesson });
          // Fetched ahead, so that Next is instant. A failure shows when the lesson is really asked for.
          lessonLoaders
            .get(placeOf(id).next?.id ?? '')?.()
            .catch(() => undefined);
        },
        () => isWanted && setState({ failedId: id }),
      );
    return () => {
      isWanted = false;
    };
  }, [id]);
  return state;
}

export function LessonPage({ id: requestedId, shared }: LessonPageProps): ReactElement {
  const id = requestedId ?? lessonToResume(LESSONS, progressSlot.read() ?? NO_PROGRESS).id;
  const exists = lessonLoaders.has(id);
  const isShared = shared !== undefined;
  const { lesson, failedId } = useLesson(id);
  const own = useMemo(() => lesson && ownDocument(lesson), [lesson]);
  usePageTitle(exists ? (lesson?.title ?? null) : null);

  useEffect(() => {
    if (isShared || !exists) return;
    if (requestedId === null) navigate({ page: 'lesson', id }, { replace: true });
    else updateProgress((progress) => ({ ...progress, last: id }));
  }, [id, requestedId, isShared, exists]);

  if (!exists) return shared ? <Workspace {...shared} /> : <NotFound what="lesson" />;
  if (failedId === id) {
    const reload = <Button onClick={() => location.reload()}>Reload</Button>;
    return (
      <EmptyState icon={<CloudOff />} title="This lesson could not be loaded" titleAs="h1" actions={reload}>
        Check your connection. Your saved work is untouched.
      </EmptyState>
    );
  }
  if (!lesson || !own) return <Loading label="Loading the lesson…" />;
  return <Workspace document={own} {...shared} lesson={<LessonPane lesson={lesson} isShared={isShared} />} />;
}
