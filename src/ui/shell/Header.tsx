import { Moon, Sun } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { routeHref, type Route } from '../../sharing/routes';
import { Button, IconButton } from '../common/Button';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { toggleTheme, useTheme } from '../common/theme';
import { useWorkspace } from '../workspace/store';
import { Logo } from './Logo';

const AppMenu = lazy(() => import('./AppMenu'));
const ShareButton = lazy(() => import('../share/ShareButton'));

const MENU_PLACE = <span className="button button-icon" />;

const SECTIONS: { title: string; route: Route; alsoAt?: Route['page'] }[] = [
  { title: 'Course', route: { page: 'course' }, alsoAt: 'lesson' },
  { title: 'Playground', route: { page: 'playground' } },
  { title: 'Practice', route: { page: 'practice', path: '' } },
  { title: 'Reference', route: { page: 'reference', path: '' } },
];

export function Header({ route, onSkip }: { route: Route; onSkip(): void }): ReactElement {
  const isDark = useTheme() === 'dark';
  const hasCode = useWorkspace((state) => state.document !== null);
  // A lesson's text downloads before anything that it does not need.
  const isLoadingLesson = route.page === 'lesson' && !hasCode;
  return (
    <header className="header">
      <Button variant="primary" className="skip-link" onClick={onSkip}>
        Skip to content
      </Button>
      <a className="brand" href={routeHref({ page: 'lesson', id: null })}>
        <Logo />
        Variance Lab
      </a>
      <nav aria-label="Main">
        {SECTIONS.map((section) => (
          <a
            key={section.title}
            href={routeHref(section.route)}
            aria-current={route.page === section.route.page || route.page === section.alsoAt || undefined}
          >
            {section.title}
          </a>
        ))}
      </nav>
      <div className="header-tools">
        <ErrorBoundary>{hasCode && <ShareButton />}</ErrorBoundary>
        <IconButton label={isDark ? 'Switch to the light theme' : 'Switch to the dark theme'} onClick={toggleTheme}>
          {isDark ? <Sun /> : <Moon />}
        </IconButton>
        <ErrorBoundary loading={MENU_PLACE}>{isLoadingLesson ? MENU_PLACE : <AppMenu />}</ErrorBoundary>
      </div>
    </header>
  );
}
