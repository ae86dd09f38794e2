// Logarithmic reduction (Latouche and Ramaswami). Each pivot is taken as the sum of what leaves its row, as in GTH
// elimination, so nothing is ever subtracted: small entries keep their digits, and impossible ones stay exactly 0.
import { Matrix } from 'ml-matrix';
import { SemiflowError } from '../../errors.ts';
import type { Task } from '../../task.ts';

export interface Blocks {
  up: Matrix;
  /** Its diagonal is ignored. */
  local: Matrix;
  down: Matrix;
}

/** Each step doubles the levels that are accounted for. */
const MAX_STEPS = 80;
const NEGLECTED = 1e-30;

export const largestRowSum = (matrix: Matrix) => Math.max(...matrix.sum('row'));

export const unsettledError = () =>
  new SemiflowError('no-convergence', 'The queue is so close to unstable that its length cannot be computed.');

/** `G`, the phase in which the level below is first reached, and the rate matrix `R`. All drifts must be downward. */
export async function reduceLevels({ up, local, down }: Blocks, task: Task) {
  const times = async (a: Matrix, b: Matrix) => {
    if (task.due) await task.pause({ stage: 'Solving the repeating levels' });
    return a.mmul(b);
  };
  const leave = async (within: Matrix, rising: Matrix, falling: Matrix) => {
    const visits = timeBeforeLeaving(within, Matrix.add(rising, falling).sum('row'));
    return [await times(visits, rising), await times(visits, falling)];
  };
  let [high, low] = await leave(local, up, down);
  const G = low.clone();
  let [away, steps] = [high, 0];
  for (; !(largestRowSum(away) < NEGLECTED); steps++) {
    if (steps === MAX_STEPS) throw unsettledError();
    const back = (await times(high, low)).add(await times(low, high));
    [high, low] = await leave(back, await times(high, high), await times(low, low));
    G.add(await times(away, low));
    away = await times(away, high);
  }
  const returns = await times(up, G);
  const R = await times(up, timeBeforeLeaving(Matrix.add(local, returns), down.sum('row')));
  return { R, returns, steps };
}

/** The mean time in each state, from each state, of a chain with these rates within and these rates out. */
function timeBeforeLeaving(within: Matrix, exits: number[]): Matrix {
  const size = exits.length;
  const rates = within.to2DArray();
  const times = Array.from(exits, (_, row) => new Float64Array(size).fill(1, row, row + 1));
  const addRow = (row: number[] | Float64Array, other: ArrayLike<number>, factor: number, from: number, to: number) => {
    for (let column = from; column < to; column++) row[column] += factor * other[column];
  };
  const pivots = new Float64Array(size);
  for (let k = 0; k < size; k++) {
    pivots[k] = exits[k];
    for (let column = k + 1; column < size; column++) pivots[k] += rates[k][column];
    for (let row = k + 1; row < size; row++) {
      const share = rates[row][k] / pivots[k];
      if (share === 0) continue;
      addRow(rates[row], rates[k], share, k + 1, size);
      addRow(times[row], times[k], share, 0, k + 1);
      exits[row] += share * exits[k];
    }
  }
  for (let k = size - 1; k >= 0; k--) {
    for (let later = k + 1; later < size; later++)
      if (rates[k][later]) addRow(times[k], times[later], rates[k][later], 0, size);
    for (let column = 0; column < size; column++) times[k][column] /= pivots[k];
  }
  return new Matrix(times);
}
