import { formatCount } from '../../../core/text.ts';
import { useResults } from '../../store/results.ts';
import { raisedStateLimit, useStateLimit } from '../../store/stateLimit.ts';
import { Button } from '../../ui/Button.tsx';
import { raiseStateLimit } from '../../workers/analysis.ts';

export function RaiseLimitButton() {
  const maxStates = useStateLimit((state) => state.maxStates);
  const isStale = useResults((state) => state.freshness === 'stale');
  if (isStale) return null;
  return (
    <Button onClick={raiseStateLimit}>Raise the limit to {formatCount(raisedStateLimit(maxStates))} states</Button>
  );
}
