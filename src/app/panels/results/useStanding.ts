import { useResults } from '../../store/results.ts';
import { STALE_WAIT_MS } from '../../ui/staleWait.ts';
import { useDelayed } from '../../ui/useDelayed.ts';

/** What to say of the numbers on show. Labels follow this; the dimming follows `freshness` itself. */
export function useStanding() {
  const freshness = useResults((state) => state.freshness);
  const running = useResults((state) => state.progress !== undefined);
  const lasting = useDelayed(freshness === 'stale', STALE_WAIT_MS);
  return freshness === 'stale' && running && !lasting ? 'current' : freshness;
}
