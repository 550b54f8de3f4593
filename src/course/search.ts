import MiniSearch from 'minisearch';
import type { SearchDocument } from './content';

export interface SearchHit {
  document: SearchDocument;
  /** The query holds one of the document's compiler messages, or its code. */
  recognised: boolean;
  excerpt: string;
}

const MOST_HITS = 20;
const LONGEST_QUERY = 2_000;
const EXCERPT_LENGTH = 170;

/** `in`, `out`, `is`, `as` and `where` are Kotlin, so they stay. */
const STOP_WORDS = new Set(
  'a an and are but can do does for how i it my of on or that the this to what why'.split(' '),
);

function words(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The number of fixed words in `message` if the query has them all in order, and otherwise 0. Quotes don't count. */
export function messageScore(message: string, query: string): number {
  const haystack = ` ${words(query).join(' ')} `;
  const parts = message
    .split('…')
    .map(words)
    .filter((part) => part.length > 0);
  let from = 0;
  for (const part of parts) {
    const phrase = ` ${part.join(' ')}`;
    const at = haystack.indexOf(`${phrase} `, from);
    if (at < 0) return 0;
    from = at + phrase.length;
  }
  return parts.flat().length;
}

function recognitionScore({ kind, target, messages }: SearchDocument, query: string): number {
  if (kind === 'diagnostic' && query.toUpperCase().match(/\w+/g)?.includes(target)) return Infinity;
  return Math.max(0, ...messages.map((message) => messageScore(message, query)));
}

function excerptOf(text: string, terms: string[]): string {
  const sentences = text.split(/(?<=[.?!])\s+/);
  const scores = sentences.map((sentence) => terms.filter((term) => words(sentence).includes(term)).length);
  const rest = sentences.slice(scores.indexOf(Math.max(...scores))).join(' ');
  return rest.length <= EXCERPT_LENGTH ? rest : `${rest.slice(0, rest.lastIndexOf(' ', EXCERPT_LENGTH))}…`;
}

export function createSearch(documents: SearchDocument[]): (query: string) => SearchHit[] {
  const index = new MiniSearch({
    fields: ['title', 'context', 'target', 'text', 'messages'],
    tokenize: (text) => words(text.replaceAll('*', ' star ')),
    processTerm: (term) => (STOP_WORDS.has(term) ? null : term),
    searchOptions: {
      boost: { title: 3, target: 3, context: 2, messages: 2 },
      prefix: (term) => term.length > 3,
      fuzzy: (term) => (term.length > 5 ? 0.2 : false),
    },
  });
  index.addAll(documents.map((document, id) => ({ ...document, id })));

  return (wholeQuery) => {
    const query = wholeQuery.slice(0, LONGEST_QUERY);
    const recognised = documents
      .map((document) => ({ document, score: recognitionScore(document, query) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ document }) => ({ document, recognised: true, excerpt: excerptOf(document.text, []) }));
    const others = index
      .search(query)
      .filter(({ id }) => !recognised.some(({ document }) => document === documents[id]))
      .map(({ id, terms }) => ({
        document: documents[id],
        recognised: false,
        excerpt: excerptOf(documents[id].text, terms),
      }));
    return [...recognised, ...others].slice(0, MOST_HITS);
  };
}
