/**
 * How many events of a Poisson process to tell apart within a time that holds `mean` of them. The chance of more is
 * below 1e-15. Few values occur, so that nearby means agree.
 */
export function eventsToCount(mean: number): number {
  if (mean === 0) return 0;
  const least = mean + 8 * Math.sqrt(mean) + 20;
  const grain = 2 ** (Math.floor(Math.log2(least)) - 2);
  return grain * Math.ceil(least / grain);
}

/**
 * A fixed delay, watched at the events of a Poisson process of rate `pace`, of which it holds N. Entry k is the rate at
 * which it must end after k events, `pace · P(N = k) / P(N > k)`, so that both the chance of ending there and the mean
 * time spent there are exact. Entry `last` serves for all later counts too, and keeps the mean of what remains.
 */
export function endingRates(delay: number, pace: number, last: number): Float64Array {
  const mean = pace * delay;
  const rates = new Float64Array(last + 1);
  if (mean === 0) return rates.fill(1 / delay);
  // Both are in units of P(N = k), which keeps them from underflowing: P(N > k), and its sum from k on.
  let beyond = 0;
  let remaining = 0;
  for (let k = 2 * last + 100; k >= 0; k--) {
    const ratio = mean / (k + 1);
    beyond = ratio * (1 + beyond);
    remaining = beyond + ratio * remaining;
    if (k <= last) rates[k] = k === last ? (pace * (1 + beyond)) / remaining : pace / beyond;
  }
  return rates;
}
