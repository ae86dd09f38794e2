import { afterEach, expect, test, vi } from 'vitest';
import { Task } from '../../task.ts';
import { exitRates, GraphBuilder } from '../sparse.ts';
import { compiledSweeper, plainSweeper, sweeperFor } from './sweep.ts';

/** Rows of uneven length, with self-loops and parallel edges. */
async function problemOf(size, labels) {
  let seed = 1;
  const below = (most) => {
    seed = (seed * 48271) % 2147483647;
    return seed % most;
  };
  const builder = new GraphBuilder();
  for (let state = 0; state < size; state++) {
    builder.add((state + 1) % size, below(labels));
    for (let left = state === size - 1 ? 5000 : below(9); left > 0; left--) builder.add(below(size), below(labels));
    builder.endRow();
  }
  const graph = builder.build();
  const rates = Float64Array.from({ length: labels }, () => 10 ** (below(80) / 10 - 4));
  return { graph, rates, exits: await exitRates(graph, rates, new Task()) };
}

function sweepThrice(sweeper, size) {
  const [unused, inflow, x] = [sweeper.newVector().fill(2), sweeper.newVector().fill(1), new Float64Array(size)];
  const cut = Math.floor(size / 3);
  for (let sweep = 0; sweep < 3; sweep++) {
    sweeper.pushFlows(x, inflow, 0, cut);
    sweeper.pushFlows(x, inflow, cut, size);
  }
  const total = sweeper.newVector().fill(0.1);
  sweeper.addDifference(total, inflow, unused, -0.3, cut, size);
  const outcome = [unused, inflow, x, total].map((vector) => [...vector]);
  // The next sweeper must not be disturbed by what this one leaves.
  unused.fill(NaN);
  sweeper.release();
  return outcome;
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  [3, 2],
  [2048, 200],
  [7001, 3000],
  [7001, 70_000],
])('WebAssembly gives the same bits on %d states with %d labels', async (size, labels) => {
  const problem = await problemOf(size, labels);
  expect(sweepThrice(compiledSweeper(problem, 3), size)).toEqual(sweepThrice(plainSweeper(problem), size));
});

test('a large chain is swept without WebAssembly too', async () => {
  const problem = await problemOf(7001, 5);
  const expected = sweepThrice(sweeperFor(problem, 3), 7001);
  expect(sweepThrice(sweeperFor(problem, 3), 7001)).toEqual(expected);
  vi.stubGlobal('WebAssembly', undefined);
  expect(sweepThrice(sweeperFor(problem, 40), 7001)).toEqual(expected);
});
