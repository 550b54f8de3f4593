import { lazy, Suspense, type ReactElement } from 'react';
import { useLibraryView } from './library-view';

const LibraryDialog = lazy(() => import('./LibraryDialog'));

/** Draws nothing until a library declaration is opened. */
export default function LibraryView(): ReactElement | null {
  const { declaration } = useLibraryView();
  return (
    declaration && (
      <Suspense>
        <LibraryDialog {...declaration} onClose={() => useLibraryView.setState({ declaration: null })} />
      </Suspense>
    )
  );
}
