import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { useRoute } from './common/navigation';
import { App } from './shell/App';
import { workOffline } from './shell/offline';
import { warnOfStorageTrouble } from './shell/storage-warnings';

// A frame in another site stores nothing, not even the app.
if (useRoute.getState().page !== 'embed') {
  warnOfStorageTrouble();
  if (import.meta.env.PROD) workOffline();
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
