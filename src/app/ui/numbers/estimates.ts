import type { Estimate } from '../../../core/methods/solution.ts';

/** With every digit. */
export function fullEstimate({ value, lower, upper }: Estimate): string {
  const interval =
    lower === undefined && upper === undefined ? '' : `[${lower ?? '-Infinity'}, ${upper ?? 'Infinity'}]`;
  return `${value ?? ''} ${interval}`.trim();
}
