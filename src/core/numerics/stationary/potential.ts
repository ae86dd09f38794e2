import type { Task } from '../../task.ts';
import type { Factorisation } from './elimination.ts';
import { extrapolate } from './extrapolation.ts';
import type { BalanceProblem } from './types.ts';

// The adjoint of the balance equations, Q h = -surplus, where the surplus is a reward rate less its long-run mean.
// A state's potential h is how much more reward a start there collects than a start in the pinned state.

/** The factors must have kept their outward rows, and their last state is the pinned one. */
export function potentialFromFactors({ factors, last }: Factorisation, surplus: Float64Array): Float64Array {
  const h = surplus.slice();
  for (const { states, count, inward } of factors) {
    const width = states.length;
    for (let k = 0; k < count; k++) {
      const collected = h[states[k]] / inward[k * width + k];
      h[states[k]] = collected;
      for (let i = k + 1; i < width; i++) h[states[i]] += inward[k * width + i] * collected;
    }
  }
  h[last] = 0;
  for (const { states, count, outward } of factors.toReversed()) {
    const width = states.length;
    for (let k = count - 1; k >= 0; k--) {
      for (let j = k + 1; j < width; j++) h[states[k]] += outward[k * width + j] * h[states[j]];
    }
  }
  return h;
}

const WINDOW = 8;
const MAX_SWEEPS = 1500;
const TOLERANCE = 1e-12;

/** Gauss-Seidel from the last state to the first, with extrapolation. Undefined when it does not settle. */
export async function potentialByIteration(
  { graph, rates, exits }: BalanceProblem,
  distribution: Float64Array,
  surplus: Float64Array,
  pinned: number,
  task: Task,
): Promise<Float64Array | undefined> {
  const { size, start, target, label } = graph;
  const iterates = Array.from({ length: WINDOW + 1 }, () => new Float64Array(size));
  const scale = surplus.reduce((total, value, i) => total + distribution[i] * Math.abs(value), 0);
  const sweep = async (before: Float64Array, h: Float64Array) => {
    h.set(before);
    await task.inChunks(
      size,
      (from, to) => {
        for (let i = size - 1 - from; i > size - 1 - to; i--) {
          h[i] = 0;
          let total = surplus[i];
          for (let edge = start[i]; edge < start[i + 1]; edge++) total += rates[label[edge]] * h[target[edge]];
          h[i] = total / exits[i];
        }
      },
      { stage: 'Solving the adjoint system' },
    );
    const level = h[pinned];
    let residual = 0;
    for (let i = 0; i < size; i++) {
      h[i] -= level;
      residual += distribution[i] * exits[i] * Math.abs(h[i] - before[i]);
    }
    return residual;
  };
  for (let sweeps = 0; sweeps < MAX_SWEEPS; sweeps += WINDOW) {
    for (let k = 0; k < WINDOW; k++) {
      if ((await sweep(iterates[k], iterates[k + 1])) <= TOLERANCE * scale) return iterates[k + 1];
    }
    await extrapolate(iterates, (i) => Math.sqrt(distribution[i] * exits[i]), task, { signed: true });
  }
  return undefined;
}
