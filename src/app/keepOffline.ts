import { flush } from './storage/autosave.ts';
import { notify } from './store/notices.ts';
import { useResults } from './store/results.ts';

/** Has the whole site stored for use without a network, once that no longer competes with the first numbers. */
export async function keepOffline(): Promise<void> {
  await firstNumbers();
  const registration = await navigator.serviceWorker.register('offline.js');
  registration.addEventListener('updatefound', () => offerUpdate().catch(() => {}));
  // A tab may stay open for weeks, and browsers look for a new release only when a page loads.
  document.addEventListener('visibilitychange', () => document.hidden || registration.update().catch(() => {}));
}

function firstNumbers(): Promise<void> {
  return new Promise((resolve) => {
    const look = ({ solution, progress } = useResults.getState()) => {
      if (progress && !solution) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = useResults.subscribe(look);
    look();
  });
}

/** A page that was loaded after the release is the new one already, and says nothing. */
async function offerUpdate(): Promise<void> {
  const ownScript = document.querySelector('script[type=module]')?.getAttribute('src') ?? '';
  const response = await fetch('./', { cache: 'no-cache' });
  if (!response.ok || (await response.text()).includes(ownScript)) return;
  notify({
    tone: 'info',
    title: 'There is a new release of Semiflow',
    detail: 'You get it the next time that this page loads. Your nets stay.',
    action: { label: 'Reload now', run: () => flush().then(() => location.reload()) },
  });
}
