const STEP = 1 / 32;
/** In units of the slowest mean, times beyond e^-38 to e^4.5 add less than rounding. */
const [FIRST, LAST] = [-38, 4.5];

/**
 * Campos, equation 19: the mean of the longest of independent exponential delays. Its 2^n terms alternate in sign, so
 * this integrates P(longest > t) instead, by the trapezoid rule in log t, which here is exact to rounding.
 */
export function meanOfMaximum(means: number[]): number {
  const timed = means.filter((mean) => mean > 0);
  const slowest = Math.max(0, ...timed);
  if (timed.length < 2) return slowest;
  if (timed.length === 2) return timed[0] + timed[1] - 1 / (1 / timed[0] + 1 / timed[1]);
  let sum = 0;
  for (let x = FIRST; x < LAST; x += STEP) {
    const time = slowest * Math.exp(x);
    sum -= time * Math.expm1(timed.reduce((log, mean) => log + Math.log1p(-Math.exp(-time / mean)), 0));
  }
  return sum * STEP;
}
