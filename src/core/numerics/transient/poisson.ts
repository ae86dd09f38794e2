import { normalise } from '../arrays.ts';

/** Far below the least probability that is held to a relative error. */
const LEAST_WEIGHT = 1e-120;

/** Poisson probabilities of `first`, `first + 1`, … events, built outward from the mode so that nothing underflows. */
export function poissonWeights(mean: number): { first: number; weights: Float64Array } {
  const mode = Math.floor(mean);
  const below: number[] = [];
  for (let k = mode, weight = 1; k > 0 && weight > LEAST_WEIGHT; k--) {
    weight *= k / mean;
    below.push(weight);
  }
  const above = [1];
  for (let k = mode + 1; above[above.length - 1] > LEAST_WEIGHT; k++) above.push((above[above.length - 1] * mean) / k);
  return { first: mode - below.length, weights: normalise(Float64Array.from(below.reverse().concat(above))) };
}
