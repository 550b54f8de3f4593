/** The app's addresses. All of them live in the URL fragment, so any static host serves them. */
export type Route =
  | { page: 'lesson'; id: string | null }
  | { page: 'playground' }
  | { page: 'shared'; payload: string }
  | { page: 'embed'; payload: string; readOnly: boolean }
  | { page: 'course' }
  | { page: 'practice'; path: string }
  | { page: 'reference'; path: string }
  | { page: 'not-found'; path: string };

/** What a sentence or a chat app leaves stuck to the end of a link. */
const TRAILING_PUNCTUATION = /(?<![^\p{L}\p{N}])[^\p{L}\p{N}]+$/u;

function percentDecode(text: string): string {
  let decoded = text;
  // Each app that forwards a link may encode it once more.
  for (let round = 0; round < 3; round++) {
    decoded = decoded.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
      try {
        return decodeURIComponent(run);
      } catch {
        return run;
      }
    });
  }
  return decoded;
}

export function parseRoute(hash: string): Route {
  const [address, ...parameters] = percentDecode(hash).replace(/^#/, '').split(/[?&#]/);
  const path = address.replace(/^\/+/, '').replace(TRAILING_PUNCTUATION, '');
  const [page, ...segments] = path.split('/');
  const rest = segments.join('/');
  switch (page) {
    case '':
    case 'lesson':
      return { page: 'lesson', id: rest || null };
    case 's':
      return { page: 'shared', payload: rest };
    case 'embed':
      return { page, payload: rest, readOnly: parameters.some((parameter) => /^readonly\b(?!=0)/.test(parameter)) };
    case 'practice':
    case 'reference':
      return { page, path: rest };
    case 'playground':
    case 'course':
      return rest ? { page: 'not-found', path } : { page };
    default:
      return { page: 'not-found', path };
  }
}

function fragment(...segments: string[]): string {
  return `#/${segments.filter(Boolean).join('/')}`;
}

/** The inverse of `parseRoute`. A `path` ends in a letter or a digit and holds none of `?&#%`. */
export function routeHref(route: Route): string {
  switch (route.page) {
    case 'lesson':
      return route.id === null ? fragment() : fragment('lesson', route.id);
    case 'shared':
      return fragment('s', route.payload);
    case 'embed':
      return fragment('embed', route.payload) + (route.readOnly ? '?readonly=1' : '');
    case 'practice':
    case 'reference':
      return fragment(route.page, route.path);
    case 'not-found':
      return fragment(route.path);
    default:
      return fragment(route.page);
  }
}
