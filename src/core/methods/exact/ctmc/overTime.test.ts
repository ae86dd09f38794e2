import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireModel } from '../../../net/compile.ts';
import { overTime } from '../../../studies/overTime/overTime.ts';
import { expectClose } from '../../../testing/close.ts';
import { denseChain, plainStates } from '../../../testing/denseChain.ts';
import { exp, freshContext, immediate, netOf, queue, solveNet } from '../../../testing/nets.ts';
import { randomGspn } from '../../../testing/randomNets.ts';

const curve = (net, times) => overTime(requireModel(net), times, { method: 'ctmc' }, freshContext());
const measure = (solution, name) => solution.measures.get(name).value;

test('transients and first passages agree with a dense matrix exponential on random nets', async () => {
  const times = [0, 0.01, 0.7, 4, 300];
  const measures = ['F', 'T'].map((letter) => ({ name: letter, expression: `${letter}{#p1 >= 2}` }));
  const isGoal = (marking) => marking.p1 >= 2;
  let finiteTimes = 0;
  const property = fc.asyncProperty(randomGspn, async (net) => {
    const dense = plainStates(net).length <= 40 && denseChain(net);
    fc.pre(dense);
    const stopped = denseChain(net, isGoal);
    const solutions = await curve({ ...net, measures }, times);
    times.forEach((time, at) => {
      const distribution = dense.at(time);
      for (const [name, { value }] of solutions[at].places) {
        expectClose(
          value,
          dense.mean(distribution, (marking) => marking[name]),
          1e-8,
          1e-12,
          `${name} at ${time}`,
        );
      }
      for (const [name, { value }] of solutions[at].transitions) {
        expectClose(value, dense.throughput(distribution, name), 1e-8, 1e-11, `${name} at ${time}`);
      }
      expectClose(measure(solutions[at], 'F'), stopped.mean(stopped.at(time), isGoal), 1e-8, 1e-12);
    });

    const longRun = await solveNet({ ...net, measures });
    const ever = stopped.mean(stopped.longRun(), isGoal);
    expectClose(measure(longRun, 'F'), ever, 1e-8, 1e-12);
    const mean = ever > 1 - 1e-10 ? stopped.meanTimeUntil(isGoal) : Infinity;
    expectClose(measure(longRun, 'T'), mean, 1e-7, 1e-12);
    finiteTimes += Number(mean > 0 && mean < Infinity);
  });
  await fc.assert(property, { seed: 21, numRuns: 150 });
  expect(finiteTimes).toBeGreaterThan(20);
});

test('a very short horizon keeps the digits of tiny probabilities', async () => {
  const net = netOf({
    places: { up: 9 },
    transitions: { fail: ['up -> down', exp(1, { servers: 'infinite' })] },
    measures: { none: 'P{#up == 0}' },
  });
  for (const time of [1e-9, 1e-3, 2]) {
    expectClose(measure(await solveNet(net, { time }), 'none'), (-Math.expm1(-time)) ** 9, 1e-10);
  }
});

test('rates twelve orders apart, at every scale of time', async () => {
  const net = netOf({
    places: { idle: 20, up: 1 },
    transitions: {
      go: ['idle -> busy', exp(1e6)],
      back: ['busy -> idle', exp(2e6)],
      fail: ['up -> down', exp(1e-6)],
      mend: ['down -> up', exp(3e-6)],
    },
    measures: { failed: 'F{#down == 1}' },
  });
  const times = [1e-8, 1, 1e3, 2.5e5, 1e7, 1e300];
  (await curve(net, times)).forEach((solution, at) => {
    expectClose(solution.places.get('down').value, -Math.expm1(-4e-6 * times[at]) / 4);
    expectClose(measure(solution, 'failed'), -Math.expm1(-1e-6 * times[at]));
  });
});

test('a large chain that settles is answered at any horizon', async () => {
  const solution = await solveNet(queue(0.5, 1, 5000), { time: 1e15 });
  expectClose(solution.places.get('queue').value, 1);
});

test('a large chain that does not settle in reach is refused', async () => {
  await expect(solveNet(queue(1, 1, 20_000), { method: 'ctmc', time: 1e9 })).rejects.toThrow(/Choose a time below/);
});

test('times must rise', async () => {
  await expect(curve(queue(1, 1, 2), [2, 1])).rejects.toThrow(/rise/);
});

test('a first passage sees vanishing markings, which the long run does not', async () => {
  const transitions = { go: ['a -> v', exp(4)], back: ['v -> a', immediate()] };
  const measures = { time: 'T{#v == 1}', share: 'P{#v == 1}' };
  const solution = await solveNet(netOf({ places: { a: 1 }, transitions, measures }));
  expect([measure(solution, 'time'), measure(solution, 'share')]).toEqual([0.25, 0]);
});

test('the mean time to a very rare event', async () => {
  const K = 40;
  const solution = await solveNet(queue(1, 10, K, { full: 'T{#free == 0}' }));
  const rungs = Array.from({ length: K }, (_, level) => (10 ** (level + 1) - 1) / 9);
  expectClose(
    measure(solution, 'full'),
    rungs.reduce((sum, rung) => sum + rung),
  );
});

test('a net that can die tells its time to deadlock unasked', async () => {
  const fail = ['up ->', exp(1, { servers: 'infinite' })];
  const { timeToDeadlock } = await solveNet(netOf({ places: { up: 3 }, transitions: { fail } }));
  expectClose(timeToDeadlock.mean, 1 + 1 / 2 + 1 / 3);
  expect((await solveNet(queue(1, 1, 2))).timeToDeadlock).toBeUndefined();
});
