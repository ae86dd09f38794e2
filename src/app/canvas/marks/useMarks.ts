import { useMemo } from 'react';
import { currentNet } from '../../store/document.ts';
import { useMethodChoice } from '../../store/methodChoice.ts';
import { useResults } from '../../store/results.ts';
import { useTrials } from '../../store/trials.ts';
import { useView } from '../../store/view.ts';
import { bottleneckMarks, boundsMarks, failureMarks, type Marks, structureMarks } from './marks.ts';

const isPlace = (name: string) => currentNet().places.some((place) => place.name === name);

/** The findings that are open in the Methods panel; or else those of the method in Results, and the bottleneck. */
export function useMarks(): { marks: Marks; isCurrent: boolean } {
  const inspected = useTrials((state) => state.inspected);
  const trial = useTrials(({ trials }) => trials.get(inspected ?? 'bounds-semiflow'));
  const picked = useMethodChoice(({ cuts }) => cuts[inspected ?? '']);
  const { showResults, showBottleneck, showFindings, concealed } = useView();
  // A chain has nothing to draw, so its solutions need not cause any drawing.
  const solution = useResults((results) => (results.solution?.method === 'ctmc' ? undefined : results.solution));
  const failure = useResults((results) => results.failure);
  const isSolutionStale = useResults((results) => !!solution && results.freshness === 'stale');

  const marks = useMemo((): Marks => {
    if (inspected) {
      const found = trial?.unsettled ?? trial?.solution;
      const own = found && (found.kind === 'bounds' ? boundsMarks(found) : structureMarks(found));
      return { ...(own ?? failureMarks(trial?.failure, isPlace)), ...(picked && { cut: picked }) };
    }
    if (!showResults || concealed) return {};
    if (failure) return failureMarks(failure, isPlace);
    const found = showFindings && solution ? structureMarks(solution) : undefined;
    const { band, tags = [] } = bottleneckMarks(showBottleneck ? trial?.solution : undefined);
    return { ...found, band, tags: new Map([...tags, ...(found?.tags ?? [])]) };
  }, [inspected, trial, picked, solution, failure, showResults, showBottleneck, showFindings, concealed]);

  const isTrialStale = !!trial?.solution && !trial.isCurrent && !trial.unsettled;
  return { marks, isCurrent: !isTrialStale && (!!inspected || !isSolutionStale) };
}
