import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solvedStatesOf } from '../../methods/exact/solvedStates.ts';
import { estimateOf } from '../../methods/solution.ts';
import { requireModel } from '../../net/compile.ts';
import { expectClose } from '../../testing/close.ts';
import { exp, freshContext, netOf, queue, solveNet } from '../../testing/nets.ts';
import { randomGspn } from '../../testing/randomNets.ts';
import { derivationOf } from './derivation.ts';

async function derive(net, result) {
  const context = freshContext();
  return derivationOf(await solvedStatesOf(requireModel(net), {}, context), result, context.task);
}
const total = ({ summands }) => summands.reduce((all, { mass, worth }) => all + mass * worth, 0);

async function expectSums(net, solution, time) {
  const results = [
    ...net.places.map(({ name }) => ({ kind: 'place', name })),
    ...net.transitions.map(({ name }) => ({ kind: 'transition', name })),
    ...net.measures.map(({ name }) => ({ kind: 'measure', name })),
  ];
  const expectSum = async (topic, wanted) => {
    const [{ value, sum, atOnce = 0 }] = (await derive(net, { ...topic, time })).terms;
    if (wanted === Infinity) return expect(value).toBe(Infinity);
    expectClose(value, wanted, 1e-9, 1e-14);
    if (sum && sum.count === sum.summands.length) expectClose(atOnce + total(sum), value, 1e-9, 1e-14);
    return sum;
  };
  const sums = new Map();
  for (const result of results) sums.set(result.name, await expectSum(result, estimateOf(solution, result).value));
  for (const [name, { utilisation, busyServers }] of solution.transitions) {
    if (utilisation === undefined) continue;
    await expectSum({ kind: 'transition', name, clocks: 'any' }, utilisation);
    await expectSum({ kind: 'transition', name, clocks: 'count' }, busyServers);
  }
  return sums;
}

test('the summands of random nets add up to the solver’s results', async () => {
  await fc.assert(
    fc.asyncProperty(randomGspn, fc.constantFrom(undefined, 0.7), async (drawn, time) => {
      const measures = ['F{#p1 > 1}', 'T{#p0 == 0}'].map((expression) => ({ name: expression, expression }));
      const net = { ...drawn, measures };
      const solution = await solveNet(net, { method: 'ctmc', time }).catch(() => undefined);
      fc.pre(!!solution);
      await expectSums(net, solution, time);
    }),
    { seed: 4, numRuns: 24 },
  );
}, 30_000);

test.each([
  ['stages', { type: 'erlang', stages: 3, rate: 4 }, 'atomic'],
  ['a fixed delay', { type: 'deterministic', value: 0.7 }, 'atomic'],
  ['a long fixed delay', { type: 'deterministic', value: 400 }, 'atomic'],
  ['three phases', { type: 'exponential', rate: 2 }, 'three-phase'],
])('so do those of a net with %s', async (_, delay, firing) => {
  const measures = { ever: 'F{#a == 0 && #b > 0}', until: 'T{#a == 0 && #b > 0}' };
  const net = netOf({
    firing,
    places: { a: 3 },
    transitions: { go: ['a -> b', exp(1)], back: ['b -> a', { delay }] },
    measures,
  });
  const sums = await expectSums(net, await solveNet(net));
  for (const name of ['back', 'ever', 'until']) expect(sums.get(name).count).toBeGreaterThan(0);
});

test('a long sum keeps its largest summands', async () => {
  const [{ sum }] = (await derive(queue(2, 1, 100), { kind: 'place', name: 'queue' })).terms;
  expect([sum.count, sum.summands.length, sum.summands[0].worth]).toEqual([100, 60, 100]);
});

test('a mean time is the sum of the times in the states on the way', async () => {
  // At rates 1 and 2, the empty queue is entered 3 times before 2 wait, and so is the next state.
  const topic = { kind: 'measure', name: 'full', expression: 'T{#queue == 2}' };
  const [{ value, sum }] = (await derive(queue(1, 2, 5), topic)).terms;
  expectClose(value, 4);
  expect(sum.summands.map(({ facts, mass }) => [facts.state, +mass.toFixed(9)])).toEqual([
    [0, 3],
    [1, 1],
  ]);
});
