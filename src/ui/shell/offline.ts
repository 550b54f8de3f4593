/** The page's side of `worker/sw.ts`. Only the visitor ever reloads the page. */
import { notify } from '../common/notices';
import { useWorkspace } from '../workspace/store';

const START_AFTER_MS = 1500;
const LOOK_FOR_RELEASE_MS = 60 * 60 * 1000;

function offerReload(text: string, run: () => void): void {
  notify({ id: 'release', tone: 'lasting', text, action: { label: 'Reload', run } });
}

function offerRelease(registration: ServiceWorkerRegistration): void {
  offerReload('A new version of Variance Lab is ready.', () => {
    // Another tab may have accepted it already.
    if (!registration.waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    registration.waiting.postMessage('accept');
  });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const offerIfWaiting = (): void => {
    if (registration.waiting && registration.active) offerRelease(registration);
  };
  const watchInstall = (): void => registration.installing?.addEventListener('statechange', offerIfWaiting);
  offerIfWaiting();
  watchInstall();
  registration.addEventListener('updatefound', watchInstall);

  const lookForRelease = (): void => {
    // This fails when the network does, and the next look makes up for it.
    if (navigator.onLine && !document.hidden) registration.update().catch(() => {});
  };
  document.addEventListener('visibilitychange', lookForRelease);
  setInterval(lookForRelease, LOOK_FOR_RELEASE_MS);
}

export function workOffline(): void {
  window.addEventListener('vite:preloadError', () =>
    offerReload('Part of Variance Lab could not be loaded. Check your connection and reload.', () => location.reload()),
  );
  // The offline copy waits for the first check, so as not to compete with it for the network.
  const timer = setInterval(() => {
    const { document, problems, checkFailure } = useWorkspace.getState();
    if (document && !problems && !checkFailure) return;
    clearInterval(timer);
    // Private windows and plain HTTP have no service workers, and the app works without.
    register().catch(() => {});
  }, START_AFTER_MS);
}
