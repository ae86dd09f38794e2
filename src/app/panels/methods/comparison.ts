import { type Estimate, estimateOf, type ResultRef, type Solution } from '../../../core/methods/solution.ts';
import { formatNumber } from '../../../core/text.ts';
import type { Trial } from '../../store/trials.ts';

/** The numbers that a trial can stand by: its solution, or sound intervals that are still narrowing. */
export function numbersOf(trial: Trial | undefined): { solution?: Solution; isCurrent: boolean } {
  const isSound = !trial?.isCurrent && trial?.unsettled?.explanation?.simulation?.isWarmedUp;
  return isSound
    ? { solution: trial.unsettled, isCurrent: true }
    : { solution: trial?.solution, isCurrent: !!trial?.isCurrent };
}

/** The value that an exact method gives for the present net. */
export function exactValueOf(trials: Iterable<Trial>, result: ResultRef): number | undefined {
  return [...trials]
    .map(({ solution, isCurrent }) =>
      isCurrent && solution?.kind === 'exact' ? estimateOf(solution, result)?.value : undefined,
    )
    .find((value) => value !== undefined);
}

/** With its sign, in percent of the exact value. */
export function errorText({ value }: Estimate, exact: number | undefined): string | undefined {
  if (value === undefined || !exact || !Number.isFinite(value - exact)) return undefined;
  const percent = (100 * (value - exact)) / Math.abs(exact);
  if (Math.abs(percent) < 0.001) return '< 0.001 %';
  return `${percent < 0 ? '−' : '+'}${Number(formatNumber(Math.abs(percent), 2))} %`;
}

/** Why the method does not apply, whether it said so before or during its run. */
export function reasonsOf(trial: Trial | undefined) {
  const { objections, failure } = trial ?? {};
  return objections ?? (failure?.code === 'not-applicable' || failure?.code === 'unbounded' ? [failure] : undefined);
}
