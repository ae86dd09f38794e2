import { useShallow } from 'zustand/react/shallow';
import { useDocument } from '../../store/document.ts';
import { useResults } from '../../store/results.ts';
import { Callout } from '../../ui/Callout.tsx';
import { copySelection } from '../../ui/numbers/copySelection.ts';
import { PLACE_COLUMNS, TRANSITION_COLUMNS } from './columns.ts';
import { GettingStarted } from './GettingStarted.tsx';
import { KIND_LABELS } from './kinds.ts';
import { Measures } from './Measures.tsx';
import { NodeTable } from './NodeTable.tsx';
import { NoResults } from './NoResults.tsx';
import { useStanding } from './useStanding.ts';
import './ResultsPanel.css';

const useNames = (list: 'places' | 'transitions') =>
  useDocument(useShallow(({ net }) => net[list].map(({ name }) => name)));

export function ResultsPanel() {
  const solution = useResults((state) => state.solution);
  const freshness = useResults((state) => state.freshness);
  const opening = useDocument((state) => state.opening);
  const standing = useStanding();
  const places = useNames('places');
  const transitions = useNames('transitions');
  if (!places.length && !transitions.length) return <GettingStarted />;

  const shared = { kind: solution?.kind ?? 'exact', copies: !!solution && standing === 'current' };
  return (
    <div key={opening} className="results" data-freshness={freshness} onCopy={copySelection}>
      {solution && (
        <p className="results-standing">
          <span className={`badge badge-${standing === 'current' ? solution.kind : standing}`}>
            {{ current: KIND_LABELS[solution.kind], settling: 'Settling', stale: 'Out of date' }[standing]}
          </span>
          <span className="muted">
            {
              { current: 'In the long run', settling: 'Not yet a result', stale: 'From before the last change' }[
                standing
              ]
            }
          </span>
        </p>
      )}
      <NoResults />
      {[...new Set(solution?.warnings)].map((warning) => (
        <Callout key={warning} tone="warning">
          <p>{warning}</p>
        </Callout>
      ))}
      <Measures {...shared} results={solution?.measures} />
      <NodeTable {...shared} noun="place" names={places} columns={PLACE_COLUMNS} results={solution?.places} />
      <NodeTable
        {...shared}
        noun="transition"
        names={transitions}
        columns={TRANSITION_COLUMNS}
        results={solution?.transitions}
      />
    </div>
  );
}
