import type { Solution } from '../../core/methods/solution.ts';
import { counted } from '../../core/text.ts';
import { SaveStatus } from '../storage/controls/SaveStatus.tsx';
import { useMethodChoice } from '../store/methodChoice.ts';
import { useResults } from '../store/results.ts';
import { Button } from '../ui/Button.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Later } from '../ui/Later.tsx';
import { formatDuration } from '../ui/numbers/formatDuration.ts';
import { onDemand } from '../ui/onDemand.tsx';
import { useDelayed } from '../ui/useDelayed.ts';
import { cancelAnalysis, restartAnalysis } from '../workers/analysis.ts';

/** A run that ends sooner is over before its progress could be read. */
const LONG_RUN_MS = 300;

const StatusVerdict = onDemand(async () => (await import('../panels/behaviour/StatusVerdict.tsx')).StatusVerdict);

export function StatusLine() {
  return (
    <footer className="status-line">
      <AnalysisStatus />
      <ErrorBoundary name="The verdict" cramped>
        <Later>
          <StatusVerdict />
        </Later>
      </ErrorBoundary>
      <SaveStatus />
    </footer>
  );
}

function AnalysisStatus() {
  const { solution, progress, failure, cancelled, milliseconds } = useResults();
  const isByHand = useMethodChoice(({ method }) => !!method);
  const isLong = useDelayed(progress !== undefined, LONG_RUN_MS);
  if (progress && isLong) {
    return (
      <p className="analysis-status">
        <progress aria-label={progress.stage} value={progress.fraction} />
        <Button variant="link" onClick={cancelAnalysis}>
          Cancel
        </Button>
        <span className="truncated">{[progress.stage, progress.detail].filter(Boolean).join(' · ')}</span>
      </p>
    );
  }
  return (
    <p className="analysis-status">
      <span className="truncated">
        {cancelled ? 'Cancelled' : failure ? 'Not solved' : solution && summary(solution, milliseconds, isByHand)}
      </span>
      {cancelled && (
        <Button variant="link" onClick={restartAnalysis}>
          Solve again
        </Button>
      )}
    </p>
  );
}

function summary(
  { title, states, accuracy, explanation }: Solution,
  milliseconds: number | undefined,
  isByHand: boolean,
): string {
  const simulated = explanation?.simulation;
  return [
    isByHand ? `${title}, by your choice` : title,
    states !== undefined && counted(states, 'tangible state'),
    simulated && counted(simulated.firings, 'firing'),
    milliseconds !== undefined && formatDuration(milliseconds),
    accuracy !== undefined && `error about ${Math.max(accuracy, Number.EPSILON).toExponential(0)}`,
    simulated && '95 % intervals',
  ]
    .filter(Boolean)
    .join(' · ');
}
