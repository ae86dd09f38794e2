import { create } from 'zustand';
import { estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import { formatEstimate } from '../../../core/output/estimateText.ts';
import { useTrials } from '../../store/trials.ts';
import { isInformative } from '../../ui/numbers/isInformative.ts';
import { STALE_WAIT_MS } from '../../ui/staleWait.ts';
import './ProvedRange.css';

/** One timer serves all rows, since marking each at every step of a slider would cost a frame. */
const useLagging = create(() => false);
let timer: ReturnType<typeof setTimeout> | undefined;

useTrials.subscribe(({ areRangesCurrent }, before) => {
  if (areRangesCurrent === before.areRangesCurrent) return;
  clearTimeout(timer);
  if (areRangesCurrent) useLagging.setState(false);
  else timer = setTimeout(() => useLagging.setState(true), STALE_WAIT_MS);
});

/** The tightest bounds on a result. They come from a worker of their own, and may be ahead of the result or behind it. */
export function ProvedRange(result: ResultRef) {
  const text = useTrials(({ ranges }) => {
    const range = ranges && estimateOf(ranges, result);
    return isInformative(range) ? formatEstimate(range, 'bounds').main : undefined;
  });
  const isCurrent = useLagging((isLagging) => !isLagging || !text);
  return (
    text && (
      <span className="proved-range" title="Proved from the structure of the net alone" aria-busy={!isCurrent}>
        <span className="visually-hidden">{isCurrent ? 'Bounds ' : 'Earlier bounds '}</span>
        {text}
      </span>
    )
  );
}
