import { lazy } from 'react';
import { usePlay } from '../store/play.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';

const PARTS = {
  layer: lazy(async () => ({ default: (await import('./PlayLayer.tsx')).PlayLayer })),
  bar: lazy(async () => ({ default: (await import('./PlayBar.tsx')).PlayBar })),
};

/** What the canvas shows in play mode: the `layer` lies in the net's coordinates, and the `bar` over them. */
export function WhilePlaying({ part }: { part: keyof typeof PARTS }) {
  const game = usePlay((state) => state.game);
  const Part = PARTS[part];
  return (
    game && (
      <ErrorBoundary name="Play mode">
        <Part game={game} />
      </ErrorBoundary>
    )
  );
}
