import type { Delay } from '../schema.ts';

/** A generator is written out in full, so past this many stages the nearest Erlang delay stands in. */
const MOST_LISTED_STAGES = 30;
const WHOLE = 1e-9;

/**
 * The phase-type delay with this mean and variance that has the fewest stages, or why there is none. Above the
 * exponential's variance it is hyperexponential with balanced means; below, an Erlang delay that may skip its first
 * stage. Under a thirtieth of the exponential's variance, the variance is met within 2 %.
 */
export function fitPhases(mean: number, variance: number): { delay: Delay } | { reason: string } {
  if (!(mean > 0 && mean < Infinity)) return { reason: 'The mean must be above 0.' };
  if (variance === 0) return { reason: 'No phase-type delay has a variance of 0. Use a deterministic one.' };
  const spread = variance / mean ** 2;
  if (!(spread > 0 && spread < Infinity)) return { reason: 'The variance must be above 0.' };
  if (Math.abs(spread - 1) < WHOLE) return { delay: { type: 'exponential', rate: 1 / mean } };
  if (spread > 1) {
    const rare = 1 / (spread + 1) / (1 + Math.sqrt((spread - 1) / (spread + 1)));
    const probabilities = [1 - rare, rare];
    return { delay: { type: 'hyperexponential', probabilities, rates: probabilities.map((p) => (2 * p) / mean) } };
  }
  const nearest = Math.round(1 / spread);
  if (Math.abs(nearest * spread - 1) < WHOLE || 1 / spread > MOST_LISTED_STAGES) {
    return { delay: { type: 'erlang', stages: nearest, rate: nearest / mean } };
  }
  const stages = Math.ceil(1 / spread);
  const skips = (stages * spread - Math.sqrt(stages * (1 + spread) - stages ** 2 * spread)) / (1 + spread);
  const rate = (stages - skips) / mean;
  const row = (first: number, values: number[]) => Array.from({ length: stages }, (_, at) => values[at - first] ?? 0);
  const generator = Array.from({ length: stages }, (_, stage) => row(stage, [-rate, rate]));
  return { delay: { type: 'phase-type', initial: row(0, [1 - skips, skips]), generator } };
}
