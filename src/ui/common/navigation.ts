import { useEffect } from 'react';
import { create } from 'zustand';
import { parseRoute, routeHref, type Route } from '../../sharing/routes';

export const useRoute = create<Route>(() => parseRoute(location.hash));

const followAddress = (): void => useRoute.setState(parseRoute(location.hash), true);
window.addEventListener('hashchange', followAddress);

/** For code. A link is a plain `<a href={routeHref(route)}>`. With `replace`, Back skips the present page. */
export function navigate(route: Route, { replace = false } = {}): void {
  if (replace) history.replaceState(null, '', routeHref(route));
  else history.pushState(null, '', routeHref(route));
  followAddress();
}

/** Where the app is served, without a query or a fragment. */
export function appUrl(): string {
  return location.origin + location.pathname;
}

export function usePageTitle(title: string | null): void {
  useEffect(() => {
    if (title !== null) document.title = `${title} · Variance Lab`;
  }, [title]);
}
