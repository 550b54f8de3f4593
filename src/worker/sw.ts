/**
 * The service worker. Each release has a cache of its own. A new release waits until a visitor accepts it, and the
 * older caches stay for as long as a tab that was loaded from them may be open.
 */
import { checksum } from '../sharing/checksum';

interface Lifetime extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetch extends Lifetime {
  request: Request;
  resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}

// TypeScript's own declarations for workers cannot share a project with those for the DOM.
declare const self: {
  __WB_MANIFEST: { url: string; revision: string | null }[];
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { type: 'window'; includeUncontrolled: true }): Promise<{ id: string; url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'message', listener: (event: Lifetime) => void): void;
  addEventListener(type: 'fetch', listener: (event: Fetch) => void): void;
};

const FILES = self.__WB_MANIFEST;
const { scope } = self.registration;
const CACHE_PREFIX = `variance-lab ${scope} `;
const CACHE = CACHE_PREFIX + checksum(JSON.stringify(FILES));

/** These have a hash of their content in their name, so any cache's copy is the right one. */
const isImmutable = (url: string): boolean => url.startsWith(`${scope}assets/`);

async function download(url: string): Promise<Response> {
  const response = await fetch(url, { cache: isImmutable(url) ? 'default' : 'no-cache' });
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  // Some hosts redirect `index.html` to its folder, and a redirected response cannot answer a navigation.
  return response.redirected ? new Response(response.body, { headers: response.headers }) : response;
}

async function fillCache(): Promise<void> {
  const cache = await caches.open(CACHE);
  const urls = new Set(FILES.map(({ url }) => new URL(url, scope).href));
  await Promise.all(
    Array.from(urls, async (url) => {
      const kept = isImmutable(url) ? await caches.match(url, { ignoreVary: true }) : undefined;
      await cache.put(url, kept ?? (await download(url)));
    }),
  );
}

async function dropUnusedCaches(openingTab: string): Promise<void> {
  // On a reload, the page that is leaving is still a client for a moment.
  await new Promise((resolve) => setTimeout(resolve, 2000));
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (tabs.some(({ id, url }) => id !== openingTab && url.startsWith(scope))) return;
  // The cache of a release that is on its way is not an old one.
  if (self.registration.installing || self.registration.waiting) return;
  const old = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  const url = request.url.replace(/[?#].*/s, '');
  const options = { ignoreVary: true, ...(isImmutable(url) ? {} : { cacheName: CACHE }) };
  return (await caches.match(url === scope ? `${scope}index.html` : url, options)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(fillCache()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
// The only message is a visitor's acceptance of this release.
self.addEventListener('message', (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  event.respondWith(answer(request));
  if (request.mode === 'navigate') event.waitUntil(dropUnusedCaches(event.resultingClientId));
});
