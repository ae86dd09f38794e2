import type { Task } from '../../task.ts';
import { normalise, scale, sum } from '../arrays.ts';

type Matrix = Float64Array[];

/** Over a time that holds one event on average, more than this many have a probability below 1e-25. */
const EVENTS = 24;
const UNDERFLOW = 1e-290;

/**
 * For a small chain with the given `rates` between its states, by starting state: the distribution after `time`, and
 * the mean time spent in each state until then. Both double with each squaring, so a stiff chain costs little more
 * than another. Nothing is subtracted, and rows are kept summing to 1, so slow rates keep their digits.
 */
export async function occupation(rates: Matrix, time: number, task: Task): Promise<{ after: Matrix; spent: Matrix }> {
  const exits = rates.map((row, i) => sum(row.with(i, 0)));
  const pace = Math.max(1 / time, ...exits);
  const squarings = Math.ceil(Math.log2(pace * time));
  const short = time / 2 ** squarings;
  const step = rates.map((row, i) => scale(row.with(i, pace - exits[i]), 1 / pace));

  const weights = [Math.exp(-pace * short)];
  for (let k = 1; k <= EVENTS; k++) weights.push((weights[k - 1] * pace * short) / k);
  const series = async (coefficients: number[]) => {
    let total: Matrix = rates.map((row) => new Float64Array(row.length));
    for (const coefficient of coefficients.toReversed()) {
      total = await product(step, total, task);
      for (const [i, row] of total.entries()) row[i] += coefficient;
    }
    return total;
  };
  let after = await series(weights);
  let spent = await series(weights.map((_, k) => sum(weights.slice(k + 1)) / pace));
  for (let done = 0; done < squarings; done++) {
    const later = await product(after, spent, task);
    spent = spent.map((row, i) => row.map((value, j) => value + later[i][j]));
    after = (await product(after, after, task)).map(normalise);
  }
  return { after, spent };
}

async function product(left: Matrix, right: Matrix, task: Task): Promise<Matrix> {
  const rows: Matrix = [];
  for (const factors of left) {
    const row = new Float64Array(factors.length);
    for (let k = 0; k < factors.length; k++) {
      const [factor, other] = [factors[k], right[k]];
      if (factor > UNDERFLOW) for (let j = 0; j < row.length; j++) row[j] += factor * other[j];
    }
    rows.push(row);
    if (task.due) await task.pause({ stage: 'Following time' });
  }
  return rows;
}
