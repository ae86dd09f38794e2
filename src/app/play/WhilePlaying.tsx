import { lazy } from 'react';
import { usePlay } from '../store/play.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';

const PARTS = {
  layer: lazy(async () => ({ default: (await import('./PlayLayer.tsx')).PlayLayer })),
  bar: lazy(async () => ({ default: (await import('./PlayBar.tsx')).PlayBar })),
  timedBar: lazy(async () => ({ default: (await import('./timed/TimedBar.tsx')).TimedBar })),
  averages: lazy(async () => ({ default: (await import('./timed/RunningAverages.tsx')).RunningAverages })),
};

/** What play mode shows: the `layer` lies in the net's coordinates, the `bar` over them, and `averages` beside. */
export function WhilePlaying({ part }: { part: 'layer' | 'bar' | 'averages' }) {
  const game = usePlay(({ game }) => (part !== 'averages' || game?.timed ? game : undefined));
  const Part = PARTS[part === 'bar' && game?.timed ? 'timedBar' : part];
  return (
    game && (
      <ErrorBoundary name="Play mode">
        <Part game={game} />
      </ErrorBoundary>
    )
  );
}
