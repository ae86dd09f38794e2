import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solvedStatesOf } from '../methods/exact/solvedStates.ts';
import { estimateOf } from '../methods/solution.ts';
import { requireModel } from '../net/compile.ts';
import { expectClose } from '../testing/close.ts';
import { exp, freshContext, netOf, queue, solveNet } from '../testing/nets.ts';
import { randomGspn } from '../testing/randomNets.ts';
import { derivationOf } from './derivation.ts';

async function derive(net, result) {
  const context = freshContext();
  return derivationOf(await solvedStatesOf(requireModel(net), {}, context), result, context.task);
}
const total = ({ summands }) => summands.reduce((all, { mass, worth }) => all + mass * worth, 0);

async function expectSums(net, solution, transitions = net.transitions) {
  const results = [
    ...net.places.map(({ name }) => ({ kind: 'place', name })),
    ...transitions.map(({ name }) => ({ kind: 'transition', name })),
  ];
  for (const result of results) {
    const [{ value, sum }] = (await derive(net, result)).terms;
    expectClose(value, estimateOf(solution, result).value, 1e-9, 1e-14);
    if (sum.count === sum.summands.length) expectClose(total(sum), value, 1e-9, 1e-14);
  }
}

test('the summands of random nets add up to the solver’s results', async () => {
  await fc.assert(
    fc.asyncProperty(randomGspn, async (net) => {
      const solution = await solveNet(net, { method: 'ctmc' }).catch(() => undefined);
      fc.pre(!!solution);
      await expectSums(net, solution);
    }),
    { seed: 4, numRuns: 25 },
  );
}, 30_000);

test.each([
  ['stages', { type: 'erlang', stages: 3, rate: 4 }, 'atomic', 2],
  ['a fixed delay', { type: 'deterministic', value: 0.7 }, 'atomic', 1],
  ['three phases', { type: 'exponential', rate: 2 }, 'three-phase', 2],
])('so do those of a net with %s', async (_, delay, firing, summed) => {
  const net = netOf({ firing, places: { a: 3 }, transitions: { go: ['a -> b', exp(1)], back: ['b -> a', { delay }] } });
  await expectSums(net, await solveNet(net), net.transitions.slice(0, summed));
});

test('a long sum keeps its largest summands', async () => {
  const [{ sum }] = (await derive(queue(2, 1, 100), { kind: 'place', name: 'queue' })).terms;
  expect([sum.count, sum.summands.length, sum.summands[0].worth]).toEqual([100, 60, 100]);
});
