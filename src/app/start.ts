import { toFailure } from '../core/errors.ts';
import { openServedFile } from './files/openFiles.ts';
import { linkInAddress } from './share/address.ts';
import { recoverJournals, startAutosave } from './storage/autosave.ts';
import { startFollowing } from './storage/follow.ts';
import { resume } from './storage/library.ts';
import { notify } from './store/notices.ts';
import { useResults } from './store/results.ts';
import { useHasStarted } from './store/startup.ts';
import { startAnalysis } from './workers/analysis.ts';

/** Time for the panels that a first visit shows, before the rest of the site is fetched. */
const OFFLINE_MS = 3000;

/** Starts analysis and saving, and opens the first net. */
export async function startApp(): Promise<void> {
  addEventListener('error', ({ error }) => error && tellOf(error));
  addEventListener('unhandledrejection', ({ reason }) => tellOf(reason));
  startAnalysis();
  startStructuralMethodsAfter(useHasStarted);
  startAutosave();
  await recoverJournals();
  if (!(await openServedFile()) && !(await openLinkInAddress())) await resume();
  startFollowing();
  addEventListener('hashchange', () => (linkInAddress('embed') ? location.reload() : openLinkInAddress()));
  // Without TLS or storage there is no service worker, and the site needs the network as any other.
  const keepOffline = async () => (await import('./keepOffline.ts')).keepOffline();
  if (import.meta.env.PROD) setTimeout(() => keepOffline().catch(() => {}), OFFLINE_MS);
}

/** A command that fails, perhaps because its code could not be fetched, would otherwise seem to be ignored. */
function tellOf(error: unknown): void {
  notify({ tone: 'error', title: 'That did not work', detail: toFailure(error).message });
}

async function openLinkInAddress(): Promise<boolean> {
  const link = linkInAddress('net');
  if (link === undefined) return false;
  try {
    await (await import('./share/openLink.ts')).openLink(link);
    return true;
  } catch (error) {
    notify({ tone: 'error', title: 'Could not open the link', detail: toFailure(error).message });
    return false;
  }
}

/** Their code is fetched after the first numbers; if that fails, again with the next ones. */
function startStructuralMethodsAfter(store: { subscribe(listener: () => void): () => void }): void {
  const unsubscribe = store.subscribe(() => {
    unsubscribe();
    const start = async () => (await import('./workers/trials/structuralTrials.ts')).startStructuralTrials();
    start().catch(() => startStructuralMethodsAfter(useResults));
  });
}
