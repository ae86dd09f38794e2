import type { Estimate, Kind } from '../methods/solution.ts';
import { formatNumber } from '../text.ts';

/** A bound is rounded away from what it bounds, so that what is shown is still true. */
export function roundBound(bound: number, direction: 1 | -1, digits: number): number {
  const nearest = Number(bound.toPrecision(digits));
  const holds = !Number.isFinite(bound) || (nearest - bound) * direction >= -1e-12 * Math.abs(bound);
  return holds ? nearest : nearest + direction * 10 ** (Math.floor(Math.log10(Math.abs(bound))) + 1 - digits);
}

const formatBound = (bound: number, direction: 1 | -1) => formatNumber(roundBound(bound, direction, 4));

function formatInterval({ lower, upper }: Estimate): string | undefined {
  if (lower === undefined) return upper === undefined ? undefined : `≤ ${formatBound(upper, 1)}`;
  if (upper === undefined) return `≥ ${formatBound(lower, -1)}`;
  return lower === upper ? formatNumber(lower) : `${formatBound(lower, -1)} – ${formatBound(upper, 1)}`;
}

/** The number to four digits, and the interval that goes with it, if any. */
export function formatEstimate(estimate: Estimate, kind: Kind): { main: string; aside?: string } {
  const { value, lower, upper } = estimate;
  const interval = formatInterval(estimate);
  if (value === undefined) return { main: interval ?? '–' };
  const main = formatNumber(value);
  if (kind === 'simulation' && lower !== undefined && upper !== undefined) {
    if (lower === upper) return { main };
    // It was never observed, which does not make it 0.
    if (value === 0 && lower === 0) return { main: `< ${formatNumber(upper, 2)}` };
    return { main, aside: `± ${formatNumber(Math.max(upper - value, value - lower), 2)}` };
  }
  const isEstimated = kind === 'approximation' || kind === 'simulation';
  return { main: isEstimated ? `≈ ${main}` : main, aside: lower === upper ? undefined : interval };
}

/** For a label on the net, which has room for one number: a range gets two digits at each end. */
export function formatForLabel(estimate: Estimate, kind: Kind): string {
  const { value, lower, upper } = estimate;
  if (value !== undefined || lower === undefined || upper === undefined || lower === upper) {
    const { main, aside } = formatEstimate(estimate, kind);
    // Without its interval, a simulated number must not pass for an exact one.
    return kind === 'simulation' && aside ? `≈ ${main}` : main;
  }
  return [roundBound(lower, -1, 2), roundBound(upper, 1, 2)].map((end) => Number(end.toPrecision(2))).join('–');
}
