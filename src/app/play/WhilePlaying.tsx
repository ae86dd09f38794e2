import { usePlay } from '../store/play.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { onDemand } from '../ui/onDemand.tsx';

const PARTS = {
  layer: onDemand(async () => (await import('./PlayLayer.tsx')).PlayLayer),
  bar: onDemand(async () => (await import('./PlayBar.tsx')).PlayBar),
  timedBar: onDemand(async () => (await import('./timed/TimedBar.tsx')).TimedBar),
  averages: onDemand(async () => (await import('./timed/RunningAverages.tsx')).RunningAverages),
};

/** What play mode shows: the `layer` lies in the net's coordinates, the `bar` over them, and `averages` beside. */
export function WhilePlaying({ part }: { part: 'layer' | 'bar' | 'averages' }) {
  const game = usePlay(({ game }) => (part !== 'averages' || game?.timed ? game : undefined));
  const Part = PARTS[part === 'bar' && game?.timed ? 'timedBar' : part];
  return (
    game && (
      <ErrorBoundary name="Play mode" cramped>
        <Part game={game} />
      </ErrorBoundary>
    )
  );
}
