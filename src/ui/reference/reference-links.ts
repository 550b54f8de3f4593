import { routeHref } from '../../sharing/routes';

/** `path` is a diagnostic's code, or the anchor of a section of the cheat sheet. */
export function referenceHref(path = ''): string {
  return routeHref({ page: 'reference', path });
}
