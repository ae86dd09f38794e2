import { expect, test } from 'vitest';
import { meanOf, varianceOf } from '../../../net/delays/moments.ts';
import { sum } from '../../../numerics/arrays.ts';
import { Random } from '../../../numerics/random/random.ts';
import { samplerOf } from './samplers.ts';

const DRAWS = 100_000;
const { exp, log, sqrt } = Math;

/** Simpson's rule. */
function integral(f, from, to, steps = 400) {
  const h = (to - from) / steps;
  const weightOf = (i) => (i === 0 || i === steps ? 1 : 2 + 2 * (i % 2));
  return (h / 3) * sum(Array.from({ length: steps + 1 }, (_, i) => weightOf(i) * f(from + i * h)));
}
const phi = (x) => 0.5 + integral((z) => exp((-z * z) / 2), 0, x) / sqrt(2 * Math.PI);

test.each([
  [{ type: 'exponential', rate: { constant: 1 } }, (x) => 1 - exp(-x)],
  [{ type: 'erlang', stages: 3, rate: 2 }, (x) => 1 - exp(-2 * x) * (1 + 2 * x + 2 * x * x)],
  [{ type: 'gamma', shape: 0.5, rate: 3 }, (x) => 2 * phi(sqrt(6 * x)) - 1],
  [{ type: 'gamma', shape: 1, rate: 3 }, (x) => 1 - exp(-3 * x)],
  [
    { type: 'hyperexponential', probabilities: [0.2, 0, 0.8], rates: [0.5, 1, 4] },
    (x) => 1 - 0.2 * exp(-x / 2) - 0.8 * exp(-4 * x),
  ],
  // The generator's eigenvalues are -1 and -3, and only the first stage has an exit.
  [
    {
      type: 'phase-type',
      initial: [1, 0],
      generator: [
        [-2.5, 0.5],
        [1.5, -1.5],
      ],
    },
    (x) => 1 - (exp(-x) + exp(-3 * x)) / 2,
  ],
  [{ type: 'uniform', min: 1, max: 4 }, (x) => (x - 1) / 3],
  [{ type: 'normal', mean: 1, sd: 2 }, (x) => (phi((x - 1) / 2) - phi(-0.5)) / phi(0.5)],
  [{ type: 'lognormal', mu: 0.3, sigma: 0.6 }, (x) => phi((log(x) - 0.3) / 0.6)],
  [{ type: 'weibull', shape: 0.8, scale: 2 }, (x) => 1 - exp(-((x / 2) ** 0.8))],
])('%j has its moments and its distribution', (delay, distribution) => {
  const [sample, random] = [samplerOf(delay), Random.stream(1)];
  const values = Float64Array.from({ length: DRAWS }, () => sample(random)).sort();
  const moment = (power) => sum(values.map((value) => (value - meanOf(delay)) ** power)) / DRAWS;
  expect(Math.abs(moment(1))).toBeLessThan(4 * sqrt(varianceOf(delay) / DRAWS));
  expect(Math.abs(moment(2) - varianceOf(delay))).toBeLessThan(4 * sqrt(moment(4) / DRAWS));
  // Kolmogorov and Smirnov's limit at 0.1 %.
  for (let rank = 0; rank < DRAWS; rank += DRAWS / 200) {
    expect(Math.abs(distribution(values[rank]) - rank / DRAWS)).toBeLessThan(1.95 / sqrt(DRAWS));
  }
});
