import { useShallow } from 'zustand/react/shallow';
import { useDocument } from '../../store/document.ts';
import { useResults } from '../../store/results.ts';
import { useTrials } from '../../store/trials.ts';
import { PinButtons, PinnedLine } from '../../studies/scenarios/PinBar.tsx';
import { usePinnedPoint } from '../../studies/scenarios/usePinnedPoint.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { copySelection } from '../../ui/numbers/copySelection.ts';
import { KIND_LABELS } from '../../ui/numbers/kinds.ts';
import { onDemand } from '../../ui/onDemand.tsx';
import { useExplained } from '../explain/explained.ts';
import { Caveats } from './Caveats.tsx';
import { PLACE_COLUMNS, THREE_PHASE_PLACE_COLUMNS, TRANSITION_COLUMNS } from './columns.ts';
import { GettingStarted } from './GettingStarted.tsx';
import { Measures } from './Measures.tsx';
import { NodeTable } from './NodeTable.tsx';
import { NoResults } from './NoResults.tsx';
import { TimeToDeadlock } from './TimeToDeadlock.tsx';
import { useStanding } from './useStanding.ts';
import './ResultsPanel.css';

const MethodLines = onDemand(async () => (await import('../methods/MethodLines.tsx')).MethodLines);
const JobTimes = onDemand(async () => (await import('../firing/JobTimes.tsx')).JobTimes);
const Explain = onDemand(async () => (await import('../explain/Explain.tsx')).Explain);

const NONE = new Map<string, never>();

const CAPTIONS = {
  current: 'In the long run',
  narrowing: 'In the long run, so far',
  settling: 'Not yet a result',
  stale: 'From before the last change',
};

const useNames = (list: 'places' | 'transitions') =>
  useDocument(useShallow(({ net }) => net[list].map(({ name }) => name)));

/** The tables stay mounted behind an explanation, so that their open rows and filters are kept. */
export function ResultsPanel() {
  const explained = useExplained(({ result }) => result);
  return (
    <>
      <ErrorBoundary
        name="The explanation"
        setOpen={(open) => useExplained.setState({ result: open ? explained : undefined })}
      >
        {explained && <Explain result={explained} />}
      </ErrorBoundary>
      <div hidden={!!explained}>
        <AllResults />
      </div>
    </>
  );
}

function AllResults() {
  const solution = useResults((state) => state.solution);
  const freshness = useResults((state) => state.freshness);
  const opening = useDocument((state) => state.opening);
  const isThreePhase = useDocument(({ net }) => net.firing === 'three-phase');
  const standing = useStanding();
  const knowsMethods = useTrials(({ methods }) => methods.length > 0);
  const pin = usePinnedPoint();
  const places = useNames('places');
  const transitions = useNames('transitions');
  if (!places.length && !transitions.length) return <GettingStarted />;

  const pinned = (list: 'measures' | 'places' | 'transitions') => pin && (pin.solution?.[list] ?? NONE);
  const isResult = standing === 'current' || standing === 'narrowing';
  const shared = { kind: solution?.kind ?? 'exact', copies: !!solution && isResult };
  return (
    <div
      key={opening}
      className="results"
      data-freshness={freshness}
      data-blank={!solution || undefined}
      onCopy={copySelection}
    >
      {solution && (
        <div className="results-standing">
          <span className={`badge badge-${isResult ? solution.kind : standing}`}>
            {isResult ? KIND_LABELS[solution.kind] : { settling: 'Settling', stale: 'Out of date' }[standing]}
          </span>
          <span className="muted truncated">{CAPTIONS[standing]}</span>
          <PinButtons />
        </div>
      )}
      {solution && <PinnedLine failure={pin?.error?.message} />}
      <ErrorBoundary name="The bottleneck">{knowsMethods && <MethodLines />}</ErrorBoundary>
      <NoResults />
      <Caveats solution={solution}>
        {solution?.timeToDeadlock && transitions.length > 0 && (
          <TimeToDeadlock
            now={solution.timeToDeadlock}
            pinned={pin && { ...pin.solution?.timeToDeadlock }}
            kind={solution.kind}
          />
        )}
        <Measures {...shared} pinned={pinned('measures')} results={solution?.measures} />
      </Caveats>
      <ErrorBoundary name="The times of a job">
        {isThreePhase && solution && <JobTimes solution={solution} />}
      </ErrorBoundary>
      <NodeTable
        key={String(isThreePhase)}
        {...shared}
        noun="place"
        pinned={pinned('places')}
        names={places}
        columns={isThreePhase ? THREE_PHASE_PLACE_COLUMNS : PLACE_COLUMNS}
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
