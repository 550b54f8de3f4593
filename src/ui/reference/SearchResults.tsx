import { SearchX } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import documents from 'virtual:course/search';
import type { SearchDocument } from '../../course/content';
import { createSearch } from '../../course/search';
import { EmptyState } from '../common/EmptyState';
import { lessonHref } from '../course/catalogue';
import { referenceHref } from './reference-links';

const search = createSearch(documents);

const KIND_NAMES: Record<SearchDocument['kind'], string> = {
  lesson: 'Lesson',
  diagnostic: 'Compiler message',
  cheatSheet: 'Cheat sheet',
};

export default function SearchResults({ query }: { query: string }): ReactElement {
  const settled = useDeferredValue(query);
  const hits = useMemo(() => search(settled), [settled]);
  return (
    <>
      <p role="status" className="visually-hidden">
        {hits.length === 1 ? '1 result' : `${hits.length} results`}
      </p>
      {hits.length === 0 ? (
        <EmptyState icon={<SearchX />} title="Nothing matches that">
          Try a word such as “star”, “reified” or “bound”, or paste the whole of a compiler message.
        </EmptyState>
      ) : (
        <ol className="search-results" aria-label="Results">
          {hits.map(({ document: { kind, target, title, context }, recognised, excerpt }) => (
            <li key={kind + target}>
              <a className="card" href={kind === 'lesson' ? lessonHref(target) : referenceHref(target)}>
                <span className="search-kind muted">
                  {recognised ? <strong>Matches your message</strong> : KIND_NAMES[kind]}
                  {context && ` · ${context}`}
                </span>
                <span className="search-title">{title}</span>
                <span className="muted">{excerpt}</span>
              </a>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
