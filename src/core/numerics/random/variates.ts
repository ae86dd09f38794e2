import type { Random } from './random.ts';

/** A standard normal variate, by Marsaglia's polar method. */
export function normal(random: Random): number {
  for (;;) {
    const x = 2 * random.uniform() - 1;
    const y = 2 * random.uniform() - 1;
    const square = x * x + y * y;
    if (square < 1) return x * Math.sqrt((-2 * Math.log(square)) / square);
  }
}

/** A gamma variate of rate 1, by Marsaglia and Tsang's rejection, whose cost does not grow with the shape. */
export function gamma(random: Random, shape: number): number {
  if (shape < 1) return gamma(random, shape + 1) * random.uniform() ** (1 / shape);
  const mode = shape - 1 / 3;
  const spread = 1 / Math.sqrt(9 * mode);
  for (;;) {
    const x = normal(random);
    const root = 1 + spread * x;
    if (root <= 0) continue;
    const cube = root * root * root;
    const u = random.uniform();
    const square = x * x;
    if (u < 1 - 0.0331 * square * square || Math.log(u) < square / 2 + mode * (1 - cube + Math.log(cube))) {
      return mode * cube;
    }
  }
}

/** An index of a short list, drawn in proportion to its weight. */
export function weightedIndex(random: Random, weights: readonly number[], total: number): number {
  let left = random.uniform() * total;
  let last = 0;
  for (let index = 0; index < weights.length; index++) {
    if (weights[index] === 0) continue;
    last = index;
    left -= weights[index];
    if (left < 0) break;
  }
  return last;
}
