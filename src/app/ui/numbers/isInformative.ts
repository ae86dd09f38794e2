import type { Estimate } from '../../../core/methods/solution.ts';

/** Whether a range says more than that a number is not negative. */
export const isInformative = (range: Estimate | undefined): range is Estimate =>
  range?.upper !== undefined || (range?.lower ?? 0) !== 0;
