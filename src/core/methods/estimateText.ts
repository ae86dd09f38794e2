import { formatNumber } from '../text.ts';
import type { Estimate, Kind } from './solution.ts';

/** A bound is rounded away from what it bounds, so that what is shown is still true. */
function formatBound(bound: number, direction: 1 | -1): string {
  const nearest = Number(bound.toPrecision(4));
  const holds = !Number.isFinite(bound) || (nearest - bound) * direction >= -1e-12 * Math.abs(bound);
  return formatNumber(holds ? bound : nearest + direction * 10 ** (Math.floor(Math.log10(Math.abs(bound))) - 3));
}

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
