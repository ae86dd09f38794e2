import { create } from 'zustand';
import { useDocument } from './document.ts';
import { useResults } from './results.ts';

/** Time for the first numbers to be painted. */
const PAINT_MS = 100;

/**
 * True once the first numbers have shown, or will not come soon, or the user has begun to work.
 * Code that those numbers do not need is fetched only then.
 */
export const useHasStarted = create(() => false);

const start = () => useHasStarted.setState(true);

function checkResults(): void {
  const { solution, progress } = useResults.getState();
  const isWaiting = !useDocument.getState().opening || (progress && !progress.detail && !solution);
  if (!isWaiting) setTimeout(start, PAINT_MS);
}

// Opening a net clears the results just before it asks for new ones.
const unsubscribe = useResults.subscribe(() => queueMicrotask(checkResults));
useHasStarted.subscribe(unsubscribe);
for (const type of ['pointerdown', 'keydown']) addEventListener(type, start, { once: true, capture: true });
