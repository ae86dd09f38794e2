import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '../../../testing/close.ts';
import { erlang, fixed, hyper, looping, uniform } from '../../../testing/delays.ts';
import { exp, immediate, netOf, solveNet } from '../../../testing/nets.ts';
import { randomGspn } from '../../../testing/randomNets.ts';

const meanValues = { method: 'mean-values' };
const throughput = async (net, name, question = meanValues) =>
  (await solveNet(net, question)).transitions.get(name).value;
const duel = (first, second) =>
  netOf({
    places: { a: 1 },
    transitions: { first: ['a -> a2', first], second: ['a -> a2', second], back: ['a2 -> a', immediate()] },
  });

test('two uniform delays race', async () => {
  const { kind, transitions, explanation, warnings } = await solveNet(duel(uniform(0, 2), uniform(1, 3)), meanValues);
  expect([kind, warnings]).toEqual(['approximation', []]);
  expectClose(transitions.get('first').value, 7 / 8 / (23 / 24));
  const [early, late] = explanation.meanValues.graph[0].branches;
  expectClose(early.probability, 7 / 8);
  expectClose(late.time, 4 / 3);
});

const normalBelow = { 1: 0.8413447460685429, 2: 0.9772498680518208 };

test.each([
  ['fixed', fixed(1.5), Math.exp(-1.5)],
  ['uniform', uniform(1, 3), (Math.exp(-1) - Math.exp(-3)) / 2],
  ['narrow Erlang', erlang(5000, 5000), (5000 / 5001) ** 5000],
  ['stiff hyperexponential', hyper([0.5, 0.5], [1e-3, 1e5]), 0.5e-3 / 1.001 + 0.5e5 / (1e5 + 1)],
  ['general phase-type', looping(), 0.25 * (6.5 / 12) + 0.75 * (7 / 12)],
  ['gamma with an infinite density', { delay: { type: 'gamma', shape: 0.1, rate: 2 } }, (2 / 3) ** 0.1],
  ['Weibull', { delay: { type: 'weibull', shape: 1, scale: 2 } }, 1 / 3],
  ['normal', { delay: { type: 'normal', mean: 2, sd: 1 } }, (Math.exp(-1.5) * normalBelow[1]) / normalBelow[2]],
])('a %s delay beats an exponential one with the chance of its Laplace transform', async (_, fields, wins) => {
  expectClose(await throughput(duel(fields, exp(1)), 'first'), wins / (1 - wins), 1e-8);
});

test('two lognormal delays with heavy tails race', async () => {
  const lognormal = (mu) => ({ delay: { type: 'lognormal', mu, sigma: Math.SQRT2 } });
  const net = duel(lognormal(0), lognormal(2));
  expectClose((await throughput(net, 'first')) / (await throughput(net, 'back')), normalBelow[1]);
});

test('fixed delays are exact: side by side, in several servers, and when they end together', async () => {
  const ring = netOf({
    places: { a: 3 },
    transitions: { far: ['a -> b', fixed(0.7, { servers: 'infinite' })], near: ['b -> a', fixed(0.3)] },
  });
  expectClose(await throughput(ring, 'near'), 3);
  expectClose(await throughput(duel(fixed(2, { weight: 3 }), fixed(2)), 'first'), 0.375);
  expect(await throughput(duel(fixed(2, { weight: 3 }), fixed(2, { priority: 2 })), 'first')).toBe(0);
  const split = netOf({ firing: 'three-phase', places: { a: 3 }, transitions: { work: ['a -> a', fixed(2)] } });
  expectClose(await throughput(split, 'work'), 1.5);
});

test('it is the Markov chain on exponential nets', async () => {
  const agrees = async (net) => {
    const exact = await solveNet(net, { method: 'ctmc' }).catch((error) => error);
    const found = await solveNet(net, meanValues).catch((error) => error);
    expect(found.code).toBe(exact.code);
    for (const kind of exact.code ? [] : ['places', 'transitions']) {
      for (const [name, { value }] of exact[kind]) expectClose(found[kind].get(name).value, value, 1e-8, 1e-12);
    }
  };
  await fc.assert(fc.asyncProperty(randomGspn, agrees), { seed: 6, numRuns: 40 });
});

test.each(['enabling', 'age', 'resample'])('it comes near the exact answer under %s', async (memory) => {
  const net = netOf({
    places: { free: 4, up: 1 },
    transitions: {
      arrive: ['free -> queue', exp(0.5)],
      serve: ['queue up -> free up', fixed(1, { memory })],
      fail: ['up -> down', exp(0.2)],
      fix: ['down -> up', exp(1)],
    },
  });
  const exact = await throughput(net, 'serve', { method: 'dspn' });
  expectClose(await throughput(net, 'serve'), exact, memory === 'resample' ? 1e-9 : 0.01);
});

test('a slow clock still ends when the branches under it are cut, and the cut is reported', async () => {
  const net = netOf({
    places: { timer: 1, a: 3 },
    transitions: { tick: ['timer -> timer', fixed(100)], on: ['a -> b', exp(1)], off: ['b -> a', exp(Math.SQRT2)] },
  });
  const { transitions, warnings, explanation } = await solveNet(net, meanValues);
  expectClose(transitions.get('tick').value, 0.01, 1e-6);
  expect(explanation.meanValues.cutShare).toBeGreaterThan(0.5);
  expect(warnings).toEqual([expect.stringContaining('a probability of 0.0001')]);
});

test('an open queue is cut where it is unlikely to be, and one that time keeps bounded is not cut', async () => {
  const open = (arrive, serve) =>
    netOf({
      transitions: { arrive: ['-> queue', arrive], serve: ['queue ->', serve] },
      measures: { long: 'T{#queue > 5000}' },
    });
  const { places, measures, warnings } = await solveNet(open(exp(0.8), exp(1)), meanValues);
  expectClose(places.get('queue').value, 4);
  expect(measures.get('long').reason).toContain('cut off in queue');
  expect(warnings).toEqual([expect.stringContaining('256 tokens')]);
  const paced = await solveNet(open(fixed(2), uniform(0, 1)), meanValues);
  expect(paced.warnings).toEqual([]);
  expectClose(paced.places.get('queue').value, 0.25);
});

test('it refuses a time, an interrupted repeat and endless growth', async () => {
  const refusal = (net, question) => solveNet(net, { ...meanValues, ...question }).catch(({ code }) => code);
  expect(await refusal(duel(fixed(1), exp(1)), { time: 1 })).toBe('not-applicable');
  expect(await refusal(duel(uniform(0, 1, { memory: 'repeat' }), exp(1)))).toBe('not-applicable');
  expect(await refusal(netOf({ transitions: { make: ['-> a', fixed(1)] } }))).toBe('unbounded');
  const ruin = netOf({ places: { a: 1 }, transitions: { win: ['a -> 2*a', exp(2)], lose: ['a ->', exp(1)] } });
  expect(await refusal(ruin)).toBe('unbounded');
});
