import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../testing/close.ts';
import { erlang, fixed, hyper, uniform } from '../../../testing/delays.ts';
import { exp, immediate, netOf, solveNet } from '../../../testing/nets.ts';

const dspn = { method: 'dspn' };
const station = (arrive, serve, room, rest = {}) =>
  netOf({
    places: { free: room },
    transitions: { arrive: ['free -> queue', arrive], serve: ['queue -> free', serve] },
    ...rest,
  });

/** M/D/1/K with a service of 1, by the chain embedded at departures, balanced across each cut. */
function md1k(lam, K) {
  const arrivals = [Math.exp(-lam)];
  for (let k = 1; k < K + 300; k++) arrivals.push((arrivals[k - 1] * lam) / k);
  const atLeast = arrivals.map((_, k) => arrivals.slice(k).reduce((total, p) => total + p));
  const left = [1];
  for (let n = 1; n < K; n++) {
    left.push(left.reduce((up, p, i) => up + p * atLeast[i ? n - i + 1 : n], 0) / arrivals[0]);
  }
  const total = left.reduce((sum, p) => sum + p);
  const cycle = 1 + lam * total;
  return { shares: left.map((p) => p / cycle), throughput: (lam * total) / cycle };
}

test.each([
  [0.8, 1],
  [0.8, 5],
  [0.02, 20],
  [1, 100],
  [12, 8],
  [70, 4],
])('M/D/1/K at load %d with room for %d', async (lam, K) => {
  const { places, transitions, states, method } = await solveNet(station(exp(lam), fixed(1), K));
  const { shares, throughput } = md1k(lam, K);
  expect([method, states]).toEqual(['dspn', K + 1]);
  expectClose(transitions.get('serve').value, throughput);
  expectClose(transitions.get('serve').utilisation, throughput);
  for (const [n, share] of shares.entries())
    expectClose(places.get('queue').distribution.probabilities[n], share, 1e-7);
});

test('Pollaczek and Khinchine’s mean queue, also in three phases', async () => {
  expectClose((await solveNet(station(exp(0.5), fixed(1), 60), dspn)).places.get('queue').value, 0.75);
  const split = netOf({
    firing: 'three-phase',
    places: { queue: { capacity: 60 }, server: 1 },
    transitions: { arrive: ['-> queue', exp(0.5)], serve: ['queue server -> server', fixed(1)] },
  });
  expectClose((await solveNet(split, dspn)).places.get('queue').waitingTime, 0.5);
});

describe('an unreliable server', () => {
  const unreliable = (finish, fix = exp(2), failure = 0.4) =>
    netOf({
      places: { up: 1 },
      transitions: {
        finish: ['up -> up done', finish],
        fail: ['up -> down', exp(failure)],
        fix: ['down -> up', fix],
        clear: ['done ->', immediate()],
      },
      measures: { first: 'T{#done > 0}' },
    });
  const restarting = (failure, delay) => Math.expm1(failure * delay) * (1 / failure + 0.5);

  test.each([
    ['enabling', restarting(0.4, 1.5)],
    ['repeat', restarting(0.4, 1.5)],
    ['resample', restarting(0.4, 1.5)],
    ['age', 1.5 * 1.2],
  ])('%s, with any repair time of the same mean', async (memory, completion) => {
    for (const fix of [exp(2), fixed(0.5), hyper([0.5, 0.5], [4, 4 / 3])]) {
      const { transitions, measures } = await solveNet(unreliable(fixed(1.5, { memory }), fix), dspn);
      expectClose(transitions.get('finish').value, 1 / completion);
      expectClose(measures.get('first').value, completion);
    }
  });

  test('a job that almost never gets through', async () => {
    const { measures } = await solveNet(unreliable(fixed(100), exp(2), 1), dspn);
    expectClose(measures.get('first').value, restarting(1, 100));
  });
});

test('a delay that holds a billion other firings', async () => {
  const net = (flicker) =>
    netOf({
      places: { up: 1, timer: 1, on: 1 },
      transitions: {
        flip: ['on -> off', exp(flicker)],
        flop: ['off -> on', exp(flicker)],
        fail: ['up -> failed', exp(1e-3)],
        inspect: ['timer -> due', fixed(500)],
        pass: ['due up -> timer up', immediate()],
        mend: ['due failed -> timer up', immediate()],
      },
      measures: { found: 'T{#due + #failed == 2}', fails: 'T{#failed == 1}' },
    });
  for (const [flicker, by] of [
    [1e-2, 'uniformisation'],
    [2e6, 'squaring'],
  ]) {
    const { places, measures, explanation } = await solveNet(net(flicker), dspn);
    expect(explanation.dspn.clocks[0].by).toBe(by);
    expectClose(places.get('up').value, -Math.expm1(-0.5) / 0.5);
    expectClose(measures.get('found').value, -500 / Math.expm1(-0.5));
    expectClose(measures.get('fails').value, 1000);
    expectClose(explanation.dspn.chains.embedded[0].meanTime, 500);
  }
});

test('Erlang delays of many stages approach it', async () => {
  const net = (timeout) =>
    netOf({
      places: { idle: 1, room: 2 },
      transitions: {
        arrive: ['room -> jobs', hyper([0.5, 0.5], [0.5, 2])],
        send: ['idle jobs -> waiting', immediate()],
        reply: ['waiting -> idle room', erlang(2, 2)],
        expire: ['waiting -> lost', timeout],
        retry: ['lost -> waiting', immediate(2)],
        drop: ['lost -> idle room', immediate()],
      },
    });
  const jobs = async (timeout) => (await solveNet(net(timeout))).places.get('jobs').value;
  const [exact, coarse, fine] = [await jobs(fixed(1)), await jobs(erlang(200, 200)), await jobs(erlang(400, 400))];
  expectClose((coarse - exact) / (fine - exact), 2, 0.01);
  expectClose(2 * fine - coarse, exact, 1e-5);
});

test('several fates, and first passages', async () => {
  const net = netOf({
    places: { a: 1 },
    transitions: {
      late: ['a -> b', fixed(2)],
      early: ['a -> dead', exp(0.3)],
      on: ['b -> c', fixed(1)],
      off: ['c -> b', fixed(3)],
    },
    measures: { lives: 'F{#b == 1}', leaves: 'T{#a == 0}' },
  });
  const { places, measures, warnings, timeToDeadlock } = await solveNet(net, dspn);
  expectClose(places.get('c').value, 0.75 * Math.exp(-0.6));
  expectClose(measures.get('lives').value, Math.exp(-0.6));
  expectClose(measures.get('leaves').value, -Math.expm1(-0.6) / 0.3);
  expectClose(timeToDeadlock.probability, -Math.expm1(-0.6));
  expect(warnings).toEqual([expect.stringContaining('2 terminal classes')]);
});

test('delays of 0 come after immediate transitions, then go by priority and weight', async () => {
  const net = (priority) =>
    netOf({
      places: { a: 1 },
      transitions: {
        tick: ['a -> b', fixed(2)],
        first: ['b !seen -> b seen', immediate(1, { priority: -3 })],
        left: ['b seen -> a', fixed(0, { weight: 3 })],
        right: ['b -> a', fixed(0, { priority, guard: 'true' })],
      },
    });
  const through = async (priority, name) => (await solveNet(net(priority), dspn)).transitions.get(name).value;
  expectClose(await through(1, 'left'), 0.375);
  expectClose(await through(1, 'first'), 0.375);
  expectClose(await through(2, 'right'), 0.5);
  const endless = netOf({ places: { a: 1 }, transitions: { spin: ['a -> a', fixed(0)] } });
  await expect(solveNet(endless, dspn)).rejects.toMatchObject({ code: 'timeless-trap' });
});

test('the subordinated and embedded chains of M/D/1/3', async () => {
  const { chains } = (await solveNet(station(exp(1), fixed(1), 3), dspn)).explanation.dspn;
  expect(chains.states.map(({ marking }) => marking.get('queue') ?? 0)).toEqual([0, 1, 2, 3]);
  expect(chains.subordinated[0].rows[0]).toEqual({
    state: 1,
    moves: [{ transition: 'arrive', fires: true, to: 2, rate: 1, keepsClock: true }],
    ending: [{ to: 0, probability: 1 }],
  });
  const [, one] = chains.embedded;
  expect(chains.embedded.map(({ state }) => state)).toEqual([0, 1, 2]);
  for (const [to, wanted] of [1 / Math.E, 1 / Math.E, 1 - 2 / Math.E].entries()) {
    expectClose(one.next[to].probability, wanted);
  }
  expectClose(one.meanTime, 1);
  expectClose(
    chains.embedded.reduce((total, { frequency, meanTime }) => total + frequency * meanTime, 0),
    1,
  );
});

test.each([
  ['two transitions overlap', station(fixed(1), fixed(2), 2), {}, ['arrive', 'serve']],
  ['two servers overlap', station(exp(1), fixed(2, { servers: 2 }), 2), {}, ['serve']],
  ['a delay is uniform', station(uniform(0, 1), fixed(2), 2), {}, ['arrive']],
  ['a time is asked for', station(exp(1), fixed(2), 2), { time: 1 }, []],
  [
    'delays overlap in a net that only time keeps bounded',
    netOf({ transitions: { make: ['-> a', fixed(2)], use: ['a ->', fixed(1)] } }),
    {},
    ['make', 'use'],
  ],
])('it refuses when %s', async (_, net, question, nodes) => {
  await expect(solveNet(net, { ...dspn, ...question })).rejects.toMatchObject({ code: 'not-applicable', nodes });
});
