import { useTrials } from '../../store/trials.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../ui/onDemand.tsx';

const MarksLayer = onDemand(async () => (await import('./MarksLayer.tsx')).MarksLayer);

/** Fetches the layer once there are methods whose findings it could draw. */
export function FoundMarks() {
  const isNeeded = useTrials(({ methods }) => methods.length > 0);
  return (
    isNeeded && (
      <ErrorBoundary name="What the methods found" cramped>
        <MarksLayer />
      </ErrorBoundary>
    )
  );
}
