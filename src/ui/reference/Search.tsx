import { SearchIcon } from 'lucide-react';
import { lazy, Suspense, useState, type ReactElement, type ReactNode } from 'react';
import { Loading } from '../common/EmptyState';
import './search.css';

const SearchResults = lazy(() => import('./SearchResults'));

/** The query lives in the history entry, so that Back from a result returns to the results. */
function rememberedQuery(): string {
  const query: unknown = history.state?.query;
  return typeof query === 'string' ? query : '';
}

/** A search box. While it holds a query, the results take the place of `children`. */
export function Search({ children }: { children: ReactNode }): ReactElement {
  const [query, setQuery] = useState(rememberedQuery);
  return (
    <div className="search" onClickCapture={() => history.replaceState({ ...history.state, query }, '')}>
      <div className="search-box" role="search">
        <SearchIcon />
        <input
          type="search"
          className="input"
          aria-label="Search the lessons and the reference"
          placeholder="Search, or paste a compiler message"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      {query.trim() === '' ? (
        children
      ) : (
        <Suspense fallback={<Loading />}>
          <SearchResults query={query} />
        </Suspense>
      )}
    </div>
  );
}
