import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../../testing/close.ts';
import { erlang, fixed, hyper } from '../../../../testing/delays.ts';
import { exp, immediate, netOf, solveNet } from '../../../../testing/nets.ts';
import { cutChain, expectAgreement, objectionsOf, outcomeOf } from '../testing/agreement.ts';
import { queueTrial, tally } from '../testing/trials.ts';

const qbd = { method: 'qbd' };
const queue = (lam, serve = exp(1), measures = {}) =>
  netOf({ transitions: { arrive: ['-> q', exp(lam)], serve: ['q ->', serve] }, measures });
const measure = async (net) => (await solveNet(net, qbd)).measures.get('m');

test('generated queues agree with their Markov chain, cut far out', async () => {
  const kinds = await tally(queueTrial, 24);
  expect(kinds.agrees).toBeGreaterThan(10);
  expect(kinds.unstable).toBeGreaterThan(0);
}, 60_000);

describe('closed forms', () => {
  test('M/M/1 needs no method named, and explains itself', async () => {
    const { method, places, transitions, explanation } = await solveNet(queue(0.5));
    expect(method).toBe('qbd');
    expect(places.get('q')).toMatchObject({ value: expect.closeTo(1, 13), waitingTime: expect.closeTo(2, 13) });
    expectClose(places.get('q').distribution.probabilities[20], 2 ** -21, 1e-13);
    expectClose(transitions.get('serve').utilisation, 0.5, 1e-14);
    expect(explanation.qbd).toMatchObject({
      place: 'q',
      repeatsFrom: 1,
      drifts: [{ inflow: 0.5, outflow: 1, fillers: ['arrive'], emptiers: ['serve'] }],
      blocks: { A0: [[0.5]], A1: [[-1.5]], A2: [[1]], R: [[expect.closeTo(0.5, 14)]] },
    });
  });

  test.each([
    ['exponential', exp(1), 1],
    ['Erlang', erlang(5, 5), 0.2],
    ['hyperexponential', hyper([0.5, 0.5], [2, 2 / 3]), 1.5],
  ])('Pollaczek and Khinchine at load 0.999999, with %s service', async (_, serve, variance) => {
    const load = 0.999999;
    const { places } = await solveNet(queue(load, serve), qbd);
    expectClose(places.get('q').value, load + (load ** 2 * (1 + variance)) / (2 * (1 - load)), 1e-8);
    expectClose(places.get('q').utilisation, load, 1e-13);
  });

  test('Erlang’s formula for a thousand servers', async () => {
    let blocking = 1;
    for (let servers = 1; servers <= 1000; servers++) blocking = (950 * blocking) / (servers + 950 * blocking);
    const waiting = blocking / (1 - 0.95 * (1 - blocking));
    const { places, measures, explanation } = await solveNet(
      queue(950, exp(1, { servers: 1000 }), { m: 'P{#q >= 1000}' }),
      qbd,
    );
    expectClose(measures.get('m').value, waiting, 1e-10);
    expectClose(places.get('q').value, 950 + (waiting * 0.95) / 0.05, 1e-10);
    expect(explanation.qbd.repeatsFrom).toBe(1000);
  });

  test.each([
    ['P{#q > 500}', 0.8 ** 501],
    ['E{#q^2}', 36],
    ['E{1.2^#q}', 0.2 / (1 - 0.96)],
    ['E{exp(-#q)}', 0.2 / (1 - 0.8 / Math.E)],
    ['E{1 / (#q + 1)}', -0.25 * Math.log(0.2)],
    ['E{max(0, #q - 10)}', 5 * 0.8 ** 11],
    ['T{#q == 30}', (5 * (1.25 ** 30 - 1)) / 0.2 - 150],
    ['F{deadlock}', 0],
  ])('%s of M/M/1', async (m, wanted) => {
    expectClose((await measure(queue(0.8, exp(1), { m }))).value, wanted, 1e-10);
  });

  test.each(['E{2^#q}', 'E{1.25^#q}', 'E{exp(#q^2)}', 'E{if(#q > 5000, 2^#q, 0)}', 'T{#q / 7 == floor(#q / 7)}'])(
    '%s has a reason instead of a value',
    async (m) => expect(await measure(queue(0.8, exp(1), { m }))).toEqual({ reason: expect.stringContaining('q') }),
  );

  test('a population that dies out', async () => {
    const transitions = { birth: ['q -> 2*q', exp(1)], death: ['q ->', exp(3)] };
    const { timeToDeadlock, warnings } = await solveNet(netOf({ places: { q: 5 }, transitions }), qbd);
    expect(timeToDeadlock).toEqual({ mean: expect.closeTo(2.5, 12), probability: 1 });
    expect(warnings).toEqual([expect.stringContaining('halt')]);
  });
});

describe('the level from which it repeats is proved', () => {
  test.each([
    ['if(#q < 3000, 2, 1)', 3000],
    ['min(sqrt(#q), 4)', 16],
    ['min(ceil(#q / 10), 3)', 21],
    ['1 + (#q == 77)', 78],
  ])('for the rate %s', async (rate, level) => {
    expect((await solveNet(queue(0.5, exp(rate)), qbd)).explanation.qbd.repeatsFrom).toBe(level);
  });

  test('so a slowdown far out is seen', async () => {
    expect(await outcomeOf(queue(1, exp('if(#q < 20000, 2, 0.5)')), qbd)).toMatchObject({ code: 'not-ergodic' });
  });
});

describe('stability', () => {
  test.each([
    [1.2, 1, /1\.200 .* from arrive, and serve can take 1\.000/],
    [1, 1, /equal rates/],
    [0.3, 0.1 + 0.2, /equal rates/],
  ])('arrivals at %s and service at %s are not ergodic', async (lam, mu, message) => {
    expect(await outcomeOf(queue(lam, exp(mu)), {})).toEqual({
      code: 'not-ergodic',
      message: expect.stringMatching(message),
      nodes: ['q', 'arrive', 'serve'],
    });
  });

  const twoFates = (slow) =>
    netOf({
      places: { choose: 1 },
      transitions: {
        left: ['choose -> a', exp(1)],
        right: ['choose -> b', exp(3)],
        arrive: ['-> q', exp(1)],
        fast: ['a q -> a', exp(4)],
        slow: ['b q -> b', exp(slow)],
      },
    });

  test('each fate is tested, and weighed', async () => {
    const { places, warnings } = await solveNet(twoFates(2), qbd);
    expectClose(places.get('q').value, 0.25 / 3 + 0.75, 1e-12);
    expect(warnings).toEqual([expect.stringContaining('2 terminal classes')]);
    expect(await outcomeOf(twoFates(0.9), qbd)).toMatchObject({ code: 'not-ergodic', nodes: ['q', 'arrive', 'slow'] });
  });

  test('balanced rates prove nothing where the queue can die, nor does a queue that freezes', async () => {
    const gambler = { birth: ['q -> 2*q', exp(1)], death: ['q ->', exp(1)] };
    const freezing = { arrive: ['on -> on q', exp(1)], stop: ['on ->', exp(1)] };
    for (const net of [
      netOf({ places: { q: 1 }, transitions: gambler }),
      netOf({ places: { on: 1 }, transitions: freezing }),
    ]) {
      expect(await outcomeOf(net, qbd)).toMatchObject({ code: 'not-applicable', nodes: expect.arrayContaining(['q']) });
    }
  });

  test('a timeless trap far out is found', async () => {
    const transitions = {
      arrive: ['-> q', exp(1)],
      serve: ['q ->', exp(2)],
      fail: ['50*q up -> 50*q', exp(1)],
      spin: ['!up ->', immediate()],
    };
    expect(await outcomeOf(netOf({ places: { up: 1 }, transitions }), qbd)).toMatchObject({
      code: 'timeless-trap',
      nodes: ['spin'],
    });
  });
});

test('servers that are drawn as tokens add few phases, and change no result', async () => {
  const serve = (servers) => hyper([0.5, 0.5], [1, 2], { servers });
  const transitions = {
    arrive: ['-> q', exp(9)],
    start: ['q idle -> busy', immediate()],
    serve: ['busy -> idle', serve('infinite')],
  };
  const { places, explanation } = await solveNet(netOf({ places: { idle: 10 }, transitions }), qbd);
  const plain = await solveNet(queue(9, serve(10)), qbd);
  expectClose(places.get('q').value + places.get('busy').value, plain.places.get('q').value, 1e-12);
  expect([plain.explanation.qbd.phaseCount, explanation.qbd.phaseCount]).toEqual([11, 21]);
});

test('a three-phase queue agrees with its chain', async () => {
  const transitions = { arrive: ['s -> s q', exp(1)], serve: ['q k -> k', erlang(2, 3)] };
  const net = netOf({ firing: 'three-phase', places: { s: 1, k: 2 }, transitions });
  expectAgreement(await solveNet(net, qbd), await cutChain(net, ['q'], 60), 1e-9, 1e-12);
});

test('the unbounded place is found beside one that an inhibitor arc bounds', async () => {
  const transitions = {
    offer: ['!40*stock -> stock', exp(2)],
    use: ['stock ->', exp(1)],
    arrive: ['-> q', exp(1, { guard: '#q >= 0' })],
    serve: ['q ->', exp(3)],
  };
  expectClose((await solveNet(netOf({ transitions }), qbd)).places.get('q').value, 0.5, 1e-12);
});

test.each([
  ['infinite servers', { serve: ['q ->', exp(1, { servers: 'infinite' })] }, ['serve', 'q']],
  ['a rate that keeps changing', { serve: ['q ->', exp('2 + 1 / #q')] }, ['serve', 'q']],
  ['a periodic guard', { serve: ['q ->', exp(3, { guard: '#q / 9 != floor(#q / 9)' })] }, ['serve', 'q']],
  ['an arc that takes all', { serve: ['#q*q ->', exp(1)] }, ['serve', 'q']],
  ['a fixed delay', { serve: ['q ->', fixed(0.5)] }, ['serve']],
  ['a repeated delay', { serve: ['q ->', exp(3, { memory: 'repeat' })], steal: ['q ->', exp(1)] }, ['serve']],
  ['a second queue', { serve: ['q -> r', exp(2)], leave: ['r ->', exp(2)] }, ['q', 'r']],
  [
    'a shorter queue that is joined',
    { serve: ['q ->', exp(2)], other: ['-> r', exp(1, { guard: '#r < #q' })], leave: ['r ->', exp(2)] },
    ['q', 'r'],
  ],
  ['a bounded net', { serve: ['3*q ->', immediate()] }, []],
])('refuses %s', async (_, rest, nodes) => {
  const objections = await objectionsOf('qbd', { transitions: { arrive: ['-> q', exp(1)], ...rest } });
  expect(objections.map((objection) => objection.nodes)).toEqual([nodes]);
});
