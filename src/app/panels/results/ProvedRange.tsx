import { create } from 'zustand';
import { estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import { useTrials } from '../../store/trials.ts';
import { formatEstimate } from '../../ui/numbers/estimates.ts';
import { isInformative } from '../../ui/numbers/isInformative.ts';
import './ProvedRange.css';

/** Ranges that follow a slider are late by less than this, and marking every row at every step would cost a frame. */
const NOTICEABLE_MS = 100;

const useLagging = create(() => false);
let timer: ReturnType<typeof setTimeout> | undefined;

useTrials.subscribe(({ areRangesCurrent }, before) => {
  if (areRangesCurrent === before.areRangesCurrent) return;
  clearTimeout(timer);
  if (areRangesCurrent) useLagging.setState(false);
  else timer = setTimeout(() => useLagging.setState(true), NOTICEABLE_MS);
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
