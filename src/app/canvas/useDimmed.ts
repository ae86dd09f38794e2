import { STALE_WAIT_MS } from '../ui/staleWait.ts';
import { useDelayed } from '../ui/useDelayed.ts';

/** Whether the numbers on the net are faded. A transition, as in stale.css, would restyle every figure at every step. */
export const useDimmed = (freshness: string) =>
  useDelayed(freshness === 'stale' || freshness === 'settling', STALE_WAIT_MS) || undefined;
