import { lazy, type ReactElement } from 'react';
import type { Route } from '../../sharing/routes';
import { LessonPage } from '../lesson/LessonPage';
import { NotFound } from './NotFound';

const PlaygroundPage = lazy(() => import('../playground/PlaygroundPage'));
const CoursePage = lazy(() => import('../course/CoursePage'));
const PracticePage = lazy(() => import('../practice/PracticePage'));
const ReferencePage = lazy(() => import('../reference/ReferencePage'));
const EmbedPage = lazy(() => import('../share/EmbedPage'));
const SharedPage = lazy(() => import('../share/SharedPage'));

/** The route table. Only the lesson page, where a first visit lands, belongs in the first download. */
export function Page({ route }: { route: Route }): ReactElement {
  switch (route.page) {
    case 'lesson':
      return <LessonPage id={route.id} />;
    case 'course':
      return <CoursePage />;
    case 'practice':
      return <PracticePage path={route.path} />;
    case 'reference':
      return <ReferencePage path={route.path} />;
    case 'playground':
      return <PlaygroundPage />;
    case 'shared':
      return <SharedPage key={route.payload} payload={route.payload} />;
    case 'embed':
      return <EmbedPage payload={route.payload} readOnly={route.readOnly} />;
    default:
      return <NotFound />;
  }
}
