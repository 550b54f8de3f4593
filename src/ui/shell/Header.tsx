import { Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { routeHref, type Route } from '../../sharing/routes';
import { Button, IconButton } from '../common/Button';
import { toggleTheme, useTheme } from '../common/theme';
import { Logo } from './Logo';

const SECTIONS: { title: string; route: Route; alsoAt?: Route['page'] }[] = [
  { title: 'Course', route: { page: 'course' }, alsoAt: 'lesson' },
  { title: 'Playground', route: { page: 'playground' } },
  { title: 'Practice', route: { page: 'practice', path: '' } },
  { title: 'Reference', route: { page: 'reference', path: '' } },
];

export function Header({ route, onSkip }: { route: Route; onSkip(): void }): ReactElement {
  const isDark = useTheme() === 'dark';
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
        <IconButton label={isDark ? 'Switch to the light theme' : 'Switch to the dark theme'} onClick={toggleTheme}>
          {isDark ? <Sun /> : <Moon />}
        </IconButton>
      </div>
    </header>
  );
}
