import { expect } from 'vitest';

/** Relative error, with an absolute floor for references that themselves carry rounding. */
export function expectClose(actual, wanted, relative = 1e-9, absolute = 0, what = '') {
  if (actual === wanted) return;
  const allowed = Number.isFinite(wanted) ? relative * Math.abs(wanted) + absolute : 0;
  expect(Math.abs(actual - wanted), `${what} is ${actual}, not ${wanted}`).toBeLessThanOrEqual(allowed);
}
