import { lazy, type ComponentType } from 'react';

/** Buttons at the right of the editor's toolbar. They are mounted for as long as the workspace is. */
export const TOOLBAR_ACTIONS: ComponentType[] = [
  lazy(() => import('../output/RunButton')),
  lazy(() => import('../assist/LibraryView')),
];
