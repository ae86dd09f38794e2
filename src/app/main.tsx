import '@fontsource-variable/inter/wght.css';
import './ui/theme.css';
import './ui/base.css';
import './ui/stale.css';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { dispatchKey } from './actions/dispatch.ts';
import { actions } from './actions/index.ts';
import { linkInAddress } from './share/address.ts';
import { keepFocusNearby } from './shell/keepFocusNearby.ts';
import { startApp } from './start.ts';
import { type Preferences, usePreferences } from './store/preferences.ts';
import { STALE_WAIT_MS } from './ui/staleWait.ts';

function applyTheme({ theme }: Preferences): void {
  document.documentElement.dataset.theme = theme;
}

applyTheme(usePreferences.getState());
usePreferences.subscribe(applyTheme);
document.documentElement.style.setProperty('--stale-wait', `${STALE_WAIT_MS}ms`);
const root = createRoot(document.getElementById('root') as HTMLElement);
const embedded = linkInAddress('embed');
if (embedded === undefined) {
  window.addEventListener('keydown', (event) => dispatchKey(actions, event));
  window.addEventListener('keydown', keepFocusNearby);
  startApp();
  root.render(<App />);
} else import('./share/startEmbed.tsx').then(async ({ startEmbed }) => root.render(await startEmbed(embedded)));
