import { useCompiled } from '../../store/compiled.ts';
import { useOpenTabs } from '../../store/openTabs.ts';
import { usePlay } from '../../store/play.ts';
import { useResults } from '../../store/results.ts';
import { useTrials } from '../../store/trials.ts';
import type { Work } from './checks.ts';

/** Nothing while the net has a fault. */
export function useWork(): Work | undefined {
  const { model } = useCompiled();
  const solution = useResults(({ solution, freshness }) =>
    freshness === 'current' || freshness === 'narrowing' ? solution : undefined,
  );
  const trial = useTrials(({ trials }) => trials.get('bounds-semiflow'));
  const inspected = useTrials((state) => state.inspected);
  const firings = usePlay(({ game }) => game?.firings.length ?? 0);
  const panel = useOpenTabs((tabs) => tabs.Analysis);
  const bounds = trial?.isCurrent ? trial.solution : undefined;
  return model && { model, solution, bounds, firings, panel, inspected };
}
