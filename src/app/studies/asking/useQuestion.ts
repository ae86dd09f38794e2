import { useMemo } from 'react';
import type { Solution } from '../../../core/methods/solution.ts';
import type { Asked } from '../../../core/methods/solve.ts';
import { useMethodChoice } from '../../store/methodChoice.ts';
import { useResults } from '../../store/results.ts';
import { useStateLimit } from '../../store/stateLimit.ts';
import { presentQuestion } from '../../workers/analysis.ts';

/** An exact method that had to stand in for the Markov chain is tried first, lest each point explore in vain. */
const shortcutOf = (solution: Solution | undefined) =>
  solution?.kind === 'exact' && solution.method !== 'ctmc' ? solution.method : undefined;

export const studyQuestion = (): Asked => ({ ...presentQuestion(), first: shortcutOf(useResults.getState().solution) });

/** What studies ask beyond the net: the same as Results. */
export function useQuestion(): Asked {
  const limit = useStateLimit();
  const choice = useMethodChoice();
  const first = useResults(({ solution }) => shortcutOf(solution));
  return useMemo(studyQuestion, [limit, choice, first]);
}
