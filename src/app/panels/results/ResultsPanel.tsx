import { useShallow } from 'zustand/react/shallow';
import { useDocument } from '../../store/document.ts';
import { useResults } from '../../store/results.ts';
import { Callout } from '../../ui/Callout.tsx';
import { copySelection } from '../../ui/numbers/copySelection.ts';
import { PinButtons, PinnedLine } from '../scenarios/PinBar.tsx';
import { usePinnedPoint } from '../scenarios/usePinnedPoint.ts';
import { PLACE_COLUMNS, TRANSITION_COLUMNS } from './columns.ts';
import { GettingStarted } from './GettingStarted.tsx';
import { KIND_LABELS } from './kinds.ts';
import { Measures } from './Measures.tsx';
import { NodeTable } from './NodeTable.tsx';
import { NoResults } from './NoResults.tsx';
import { TimeToDeadlock } from './TimeToDeadlock.tsx';
import { useStanding } from './useStanding.ts';
import './ResultsPanel.css';

const NONE = new Map<string, never>();

const useNames = (list: 'places' | 'transitions') =>
  useDocument(useShallow(({ net }) => net[list].map(({ name }) => name)));

export function ResultsPanel() {
  const solution = useResults((state) => state.solution);
  const freshness = useResults((state) => state.freshness);
  const opening = useDocument((state) => state.opening);
  const standing = useStanding();
  const pin = usePinnedPoint();
  const places = useNames('places');
  const transitions = useNames('transitions');
  if (!places.length && !transitions.length) return <GettingStarted />;

  const pinned = (list: 'measures' | 'places' | 'transitions') => pin && (pin.solution?.[list] ?? NONE);
  const shared = { kind: solution?.kind ?? 'exact', copies: !!solution && standing === 'current' };
  return (
    <div key={opening} className="results" data-freshness={freshness} onCopy={copySelection}>
      {solution && (
        <div className="results-standing">
          <span className={`badge badge-${standing === 'current' ? solution.kind : standing}`}>
            {{ current: KIND_LABELS[solution.kind], settling: 'Settling', stale: 'Out of date' }[standing]}
          </span>
          <span className="muted truncated">
            {
              { current: 'In the long run', settling: 'Not yet a result', stale: 'From before the last change' }[
                standing
              ]
            }
          </span>
          <PinButtons />
        </div>
      )}
      {solution && <PinnedLine failure={pin?.error?.message} />}
      <NoResults />
      {[...new Set(solution?.warnings)].map((warning) => (
        <Callout key={warning} tone="warning">
          <p>{warning}</p>
        </Callout>
      ))}
      {solution?.timeToDeadlock && (
        <TimeToDeadlock
          now={solution.timeToDeadlock}
          pinned={pin && { ...pin.solution?.timeToDeadlock }}
          kind={solution.kind}
        />
      )}
      <Measures {...shared} pinned={pinned('measures')} results={solution?.measures} />
      <NodeTable
        {...shared}
        noun="place"
        pinned={pinned('places')}
        names={places}
        columns={PLACE_COLUMNS}
        results={solution?.places}
      />
      <NodeTable
        {...shared}
        noun="transition"
        pinned={pinned('transitions')}
        names={transitions}
        columns={TRANSITION_COLUMNS}
        results={solution?.transitions}
      />
    </div>
  );
}
