import { valuesOf } from '../../../core/net/edits/scenarios.ts';
import type { Point } from '../../../core/studies/sweep/sweep.ts';
import { currentNet, useDocument } from '../../store/document.ts';
import { solvePoints } from '../asking/points.ts';
import { studyKey } from '../asking/studyKey.ts';
import { useAnswer } from '../asking/useAnswer.ts';
import { useQuestion } from '../asking/useQuestion.ts';
import { usePinned } from './pinned.ts';

/** The present net with the pinned values. Absent with no pin, and without a solution while that is being solved. */
export function usePinnedPoint(): Pick<Point, 'solution' | 'error'> | undefined {
  const pinned = usePinned();
  const question = useQuestion();
  const key = useDocument(({ net }) => pinned && studyKey({ net, question }, valuesOf(pinned)));
  const { answer, isCurrent } = useAnswer(key, ({ signal }) =>
    solvePoints({ net: currentNet(), question }, pinned ? [valuesOf(pinned)] : [], signal),
  );
  return pinned && ((isCurrent && answer?.[0]) || {});
}
