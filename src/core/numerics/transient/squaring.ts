import type { Task } from '../../task.ts';
import { normalise } from '../arrays.ts';
import type { Uniformised } from './uniformised.ts';

const UNDERFLOW = 1e-150;

/** Multiplications that `bySquaring` takes at the most. */
export function squaringCost({ graph, pace }: Uniformised, horizon: number): number {
  return (
    graph.size ** 3 * Math.min(64, Math.max(1, Math.log2(pace * horizon))) + 100 * graph.size * graph.target.length
  );
}

/**
 * For small stiff chains, where uniformisation alone would take billions of steps: it gives the transition matrix of
 * one short interval, and each squaring doubles that interval. Nothing is subtracted, so slow rates keep their digits.
 */
export async function bySquaring(chain: Uniformised, initial: Float64Array, times: number[], task: Task) {
  const { size } = chain.graph;
  const unit = 2 ** -Math.ceil(Math.log2(chain.pace));
  let matrix: Float64Array[] = [];
  for (let state = 0; state < size; state++) {
    const alone = new Float64Array(size);
    alone[state] = 1;
    matrix.push(await chain.advance(alone, unit, task));
  }
  const distributions: Float64Array[] = [];
  for (const time of times) distributions.push(await chain.advance(initial, time % unit, task));

  const horizon = times[times.length - 1];
  for (let interval = unit; interval <= horizon; interval *= 2) {
    const progress = {
      stage: 'Following time',
      fraction: Math.log2(interval / unit) / Math.log2((2 * horizon) / unit),
    };
    const squared: Float64Array[] = [];
    for (const row of 2 * interval <= horizon ? matrix : []) {
      squared.push(timesMatrix(row, matrix));
      if (task.due) await task.pause(progress);
    }
    const isLimit = squared.length > 0 && squared.every((row, i) => agree(row, matrix[i]));
    for (const [at, time] of times.entries()) {
      const applies = isLimit ? time >= interval : time % (2 * interval) >= interval;
      if (applies) distributions[at] = timesMatrix(distributions[at], matrix);
      if (task.due) await task.pause(progress);
    }
    if (isLimit) break;
    matrix = squared;
  }
  return distributions;
}

const agree = (a: Float64Array, b: Float64Array) => a.every((value, j) => Math.abs(value - b[j]) <= 1e-13 * value);

function timesMatrix(vector: Float64Array, matrix: Float64Array[]): Float64Array {
  const size = vector.length;
  const product = new Float64Array(size);
  let k = 0;
  for (; k + 4 <= size; k += 4) {
    const a = vector[k];
    const b = vector[k + 1];
    const c = vector[k + 2];
    const d = vector[k + 3];
    if (a + b + c + d === 0) continue;
    const [p, q, r, s] = [matrix[k], matrix[k + 1], matrix[k + 2], matrix[k + 3]];
    for (let j = 0; j < size; j++) product[j] += a * p[j] + b * q[j] + (c * r[j] + d * s[j]);
  }
  for (; k < size; k++) for (let j = 0; j < size; j++) product[j] += vector[k] * matrix[k][j];
  for (let j = 0; j < size; j++) if (product[j] < UNDERFLOW) product[j] = 0;
  return normalise(product);
}
