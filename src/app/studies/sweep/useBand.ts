import { estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import { useTrials } from '../../store/trials.ts';
import { isInformative } from '../../ui/numbers/isInformative.ts';
import type { Study } from '../../workers/endpoints/studyEndpoints.ts';
import { useAnswer } from '../asking/useAnswer.ts';
import type { Knob } from '../frame/knobs.ts';
import { type Swept, sweepPoints } from './sweepPoints.ts';

/** On a larger net the linear programs of all the points would keep every core busy for minutes. */
const MOST_NODES = 300;

export interface Band extends Swept {
  isCurrent: boolean;
}

/**
 * The tightest bounds at each point of a curve, where they say anything of these results. They are worked out after the
 * curve, whose `key` is given only once it is whole.
 */
export function useBand(
  study: Study,
  knobs: Knob[],
  results: ResultRef[],
  curve?: Swept,
  key?: string,
): Band | undefined {
  const isBounded = useTrials(
    ({ ranges }) => !!ranges && results.some((result) => isInformative(estimateOf(ranges, result))),
  );
  const isSmall = study.net.places.length + study.net.transitions.length <= MOST_NODES;
  const axes = isBounded && isSmall && curve?.axes.length === 1 ? curve.axes : undefined;
  const { answer, isCurrent } = useAnswer<Swept>(axes && key, ({ signal }) =>
    sweepPoints({ net: study.net, question: { only: 'bounds' } }, knobs, axes ?? [], signal, () => {}),
  );
  return answer && JSON.stringify(answer.axes) === JSON.stringify(axes) ? { ...answer, isCurrent } : undefined;
}
