import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Task } from '../../task.ts';
import { exitRates, GraphBuilder } from '../sparse.ts';
import { axis, lattice, twoPeaks } from '../testing/lattice.ts';
import { dissect } from './dissection.ts';
import { factorise } from './elimination.ts';
import { Iteration } from './iteration.ts';
import { StationarySolver } from './solver.ts';
import { stationaryFromFactors } from './substitution.ts';

const task = new Task();
const worstError = (distribution, exact) =>
  exact.reduce((worst, wanted, i) => Math.max(worst, Math.abs(distribution[i] - wanted) / (wanted + 1e-90)), 0);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const solvers = {
  async elimination({ graph, rates }) {
    const plan = await dissect(graph, Infinity, task);
    return stationaryFromFactors(await factorise(plan, rates, await exitRates(graph, rates, task), task));
  },
  async iteration({ graph, rates }) {
    const problem = { graph, rates, exits: await exitRates(graph, rates, task) };
    return (await new Iteration(problem, 100, (g) => new StationarySolver(g), task, {}).run(5000, 8)).distribution;
  },
};

const chains = {
  'a plain cube': many(4, (i) => axis(5, 1, 1 + i)),
  'rare states': many(3, () => axis(9, 1e-3, 1)),
  'one slow axis': [axis(3, 1e-12, 3e-12), ...many(3, () => axis(6, 1, 2))],
  'a slow axis last': [...many(3, () => axis(6, 1, 2)), axis(3, 2e-17, 1e-17)],
  'five time scales': many(5, (i) => axis(4, 1e-3 ** i, 1.7 * 1e-3 ** i)),
  'two peaks': [twoPeaks(40, 8), axis(5, 1, 2), axis(5, 3, 2)],
  'four peaks': [twoPeaks(24, 30), twoPeaks(20, 50)],
};

describe.each(Object.keys(solvers))('%s', (solver) => {
  test.each(Object.keys(chains))('gets every probability of %s right', async (name) => {
    const chain = lattice(chains[name]);
    expect(worstError(await solvers[solver](chain), chain.exact)).toBeLessThan(1e-8);
  });
});

test('iteration is right on random chains whose rates lie up to fourteen orders apart', async () => {
  const power = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => 10 ** (tenths / 10));
  const anyAxis = fc
    .tuple(fc.integer({ min: 2, max: 6 }), power(-12, 0), power(-1, 1), power(-1, 1))
    .map(([size, pace, up, down]) => axis(size, pace * up, pace * down));
  const property = fc.asyncProperty(fc.array(anyAxis, { minLength: 3, maxLength: 5 }), async (axes) => {
    const chain = lattice(axes);
    expect(worstError(await solvers.iteration(chain), chain.exact)).toBeLessThan(1e-8);
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});

describe('the automatic choice', () => {
  test.each([
    ['a long queue that is nearly always empty', [axis(20_000, 1, 2)], 'elimination'],
    ['a long queue that is nearly always full', [axis(20_000, 2, 1), axis(2, 1, 1)], 'elimination'],
    ['a square near balance', [axis(150, 1, 1.01), axis(150, 1, 0.99)], 'elimination'],
    [
      'a wide stiff chain',
      [...many(6, (i) => axis(3, 1, 1 + i)), ...many(3, (i) => axis(3, 1e-9, 1e-8 * (1 + i)))],
      'iteration',
    ],
    ['a cube near balance', many(3, (i) => axis(24, 1, 1 + i / 100)), undefined],
  ])('solves %s', async (_, axes, solver) => {
    const { graph, rates, exact } = lattice(axes);
    const solution = await new StationarySolver(graph).solve(rates, task);
    expect(worstError(solution.distribution, exact)).toBeLessThan(1e-8);
    if (solver) expect(solution.solver).toBe(solver);
  });

  test('is not fooled by a start that is wrong only between weakly linked parts', async () => {
    const chain = (up) => lattice([...many(8, (i) => axis(3, 1, 1 + i)), axis(2, up, 1e-16)]);
    const [before, after] = [chain(1e-16), chain(5e-16)];
    const { distribution } = await new StationarySolver(after.graph).solve(after.rates, task, { start: before.exact });
    expect(worstError(distribution, after.exact)).toBeLessThan(1e-8);
  });

  test('solves a ring that runs against the order of its states', async () => {
    const builder = new GraphBuilder();
    const rates = Float64Array.from({ length: 3000 }, (_, state) => 1 + (state % 7));
    for (let state = 0; state < rates.length; state++) {
      builder.add((state + rates.length - 1) % rates.length, state);
      builder.endRow();
    }
    const total = rates.reduce((sum, rate) => sum + 1 / rate, 0);
    const { distribution } = await new StationarySolver(builder.build()).solve(rates, task);
    expect(
      worstError(
        distribution,
        rates.map((rate) => 1 / rate / total),
      ),
    ).toBeLessThan(1e-10);
  });

  test.each([600, 900, 1500, 4000])(
    'is right or refuses when a valley %d long is too deep for floating point',
    async (size) => {
      const { graph, rates, exact } = lattice([twoPeaks(size, 8)]);
      const outcome = await new StationarySolver(graph).solve(rates, task).catch((error) => error);
      if (size > 600 && outcome.code) expect(outcome.code).toBe('no-convergence');
      else expect(worstError(outcome.distribution, exact)).toBeLessThan(1e-8);
    },
  );
});
