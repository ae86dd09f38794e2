import { useResults } from '../../store/results.ts';
import { useDelayed } from '../../ui/useDelayed.ts';

/** A run that ends sooner than this is over before a notice of it could be read. */
const NOTICEABLE_MS = 150;

/** What to say of the numbers on show. Labels follow this; the dimming follows `freshness` itself. */
export function useStanding() {
  const freshness = useResults((state) => state.freshness);
  const running = useResults((state) => state.progress !== undefined);
  const lasting = useDelayed(freshness === 'stale', NOTICEABLE_MS);
  return freshness === 'stale' && running && !lasting ? 'current' : freshness;
}
