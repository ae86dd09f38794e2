import { estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import { useTrials } from '../../store/trials.ts';
import { formatEstimate } from '../../ui/numbers/estimates.ts';
import { isInformative } from '../../ui/numbers/isInformative.ts';
import './ProvedRange.css';

/** The tightest bounds on a result. They come from a worker of their own, and may be ahead of the result or behind it. */
export function ProvedRange(result: ResultRef) {
  const text = useTrials(({ ranges }) => {
    const range = ranges && estimateOf(ranges, result);
    return isInformative(range) ? formatEstimate(range, 'bounds').main : undefined;
  });
  const isCurrent = useTrials(({ areRangesCurrent }) => areRangesCurrent || !text);
  return (
    text && (
      <span className="proved-range" title="Proved from the structure of the net alone" aria-busy={!isCurrent}>
        <span className="visually-hidden">{isCurrent ? 'Bounds ' : 'Earlier bounds '}</span>
        {text}
      </span>
    )
  );
}
