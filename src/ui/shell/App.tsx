import { useEffect, useRef, type ReactElement } from 'react';
import { routeHref } from '../../sharing/routes';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { useRoute } from '../common/navigation';
import { Header } from './Header';
import { Notices } from './Notices';
import { Page } from './pages';
import './shell.css';

export function App(): ReactElement {
  const route = useRoute();
  const address = routeHref(route);
  const main = useRef<HTMLElement>(null);
  const firstAddress = useRef<string | null>(address);

  useEffect(() => {
    if (address === firstAddress.current) return;
    firstAddress.current = null;
    main.current?.scrollTo(0, 0);
    // The link that was followed may be gone, and the keyboard's place with it.
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
  }, [address]);

  return (
    <div className="app" data-page={route.page}>
      {route.page !== 'embed' && <Header route={route} onSkip={() => main.current?.focus()} />}
      <main ref={main} tabIndex={-1}>
        <ErrorBoundary name="This page" resetKey={address}>
          <Page route={route} />
        </ErrorBoundary>
      </main>
      <Notices />
    </div>
  );
}
