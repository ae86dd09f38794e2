import { formatNumber, listNames } from '../../text.ts';
import type { Estimate } from '../solution.ts';

/** A result for which the precision is wanted: its estimate in the long run, or at each time. */
export interface Target {
  name: string;
  estimates: Estimate[];
}

/** No run has seen anything of it, but it is not proved to be 0. */
const isUnseen = ({ value, lower = 0, upper = 0 }: Estimate) => value === 0 && upper > lower;

/** The widest half-width as a share of the largest value, so a curve need not be precise where it is near 0. */
function relativeWidth({ estimates }: Target): number {
  let [widest, largest] = [0, 0];
  for (const { value = Infinity, lower = 0, upper = 0 } of estimates) {
    if (!Number.isFinite(value)) continue;
    widest = Math.max(widest, upper - value, value - lower);
    largest = Math.max(largest, Math.abs(value));
  }
  return widest && widest / largest;
}

const neverSeen = (target: Target) => target.estimates.some(isUnseen) && target.estimates.every(({ value }) => !value);

/** The relative half-width of the least precise target among those that were seen. */
export const precisionOf = (targets: Target[]) =>
  targets.reduce((worst, target) => (neverSeen(target) ? worst : Math.max(worst, relativeWidth(target))), 0);

/** The factor by which the work must grow. What was never seen is looked for only while `isPatient`. */
export function shortfallOf(targets: Target[], precision: number, isPatient: boolean): number {
  return isPatient && targets.some(neverSeen) ? Infinity : (precisionOf(targets) / precision) ** 2;
}

export const percent = (share: number) => `${Number(formatNumber(100 * share, 2))} %`;

export function precisionWarnings(targets: Target[], precision: number): string[] {
  const coarse = targets.filter((target) => !neverSeen(target) && relativeWidth(target) > precision);
  if (!coarse.length) return [];
  const reached = precisionOf(coarse);
  const width = reached < 1 ? `within ${percent(reached)}` : 'too roughly to tell from 0';
  const names = listNames(coarse.map(({ name }) => name));
  return [`The simulation used up its firings with ${names} known ${width}, where ${percent(precision)} was wanted.`];
}

export function unseenWarnings(results: Target[]): string[] {
  const names = results.filter(neverSeen).map(({ name }) => name);
  if (!names.length) return [];
  return [
    `${listNames(names)} stayed at 0 in what was observed, but may be rare rather than impossible: see the upper ${names.length > 1 ? 'limits' : 'limit'}.`,
  ];
}
