import fc from 'fast-check';
import { expect, test } from 'vitest';
import { erlang, fixed, uniform } from '../../testing/delays.ts';
import { randomLiveNet } from '../../testing/liveNets.ts';
import { exp, immediate, netOf, queue, solveNet } from '../../testing/nets.ts';
import { compare, distance, FAMILIES, simulate } from './testing/agreement.ts';

/** Half-widths. Chance alone goes this far about once in a hundred thousand results. */
const FAR = 2.6;

test.each(Object.entries(FAMILIES))(
  'it agrees with the exact method on random nets: %s',
  async (_, [nets, question]) => {
    const results = [];
    for (const [seed, net] of fc.sample(nets, { seed: 6, numRuns: 25 }).entries()) {
      results.push(...(await compare(net, question, { seed, precision: 0.1, maxFirings: 2e5 })));
    }
    expect(results.filter(({ found }) => found.upper > found.lower).length).toBeGreaterThan(25);
    expect(results.filter((result) => result.distance > FAR)).toEqual([]);
  },
);

test('utilisation, busy servers, waiting times and distributions are those of the Markov chain', async () => {
  const net = netOf({
    places: { free: 6 },
    transitions: {
      arrive: ['free -> queue', exp(2)],
      serve: ['queue -> done', erlang(2, 2.5, { servers: 2 })],
      clear: ['#done*done -> #done*free', exp('#done')],
    },
  });
  const [found, exact] = [await simulate(net, { precision: 0.005 }), await solveNet(net)];
  const near = (value) => expect.toSatisfy((other) => Math.abs(other - value) < 0.015 * value);
  for (const [name, { utilisation, waitingTime, distribution }] of exact.places) {
    const probabilities = distribution.probabilities.map((probability) => expect.closeTo(probability, 2));
    expect(found.places.get(name)).toMatchObject({
      utilisation: near(utilisation),
      waitingTime: near(waitingTime),
      distribution: { tokens: distribution.tokens, probabilities },
    });
  }
  for (const [name, { utilisation, busyServers }] of exact.transitions) {
    expect(found.transitions.get(name)).toMatchObject({
      utilisation: near(utilisation),
      busyServers: near(busyServers),
    });
  }
});

const fates = netOf({
  places: { start: 1 },
  transitions: {
    live: ['start -> a', immediate(3)],
    die: ['start -> end', immediate()],
    go: ['a -> b', exp(1)],
    back: ['b -> a', exp(2)],
  },
  measures: { flow: 'X{go}', dies: 'F{deadlock}' },
});
const loaded = { loss: 'P{#free == 0}', response: 'E{#queue} / X{serve}' };

test.each([
  ['in the long run', queue(0.9, 1, 5, loaded), { precision: 0.08 }],
  [
    'at a time',
    queue(0.9, 1, 3, { ...loaded, filled: 'F{#free == 0}', filling: 'T{#free == 0}' }),
    { time: 3, precision: 0.2 },
  ],
  ['with several fates', fates, { precision: 0.2 }],
])('about 570 of 600 intervals cover the truth %s', { timeout: 400_000 }, async (_, net, question) => {
  const exact = await solveNet(net, question);
  const covered = new Map();
  for (let seed = 0; seed < 600; seed++) {
    for (const [name, found] of (await simulate(net, { ...question, seed })).measures) {
      covered.set(name, (covered.get(name) ?? 0) + Number(distance(found, exact.measures.get(name).value) <= 1));
    }
  }
  // Three standard deviations either side of 570.
  for (const [name, count] of covered) expect(count, name).toSatisfy((hits) => hits >= 554 && hits <= 586);
});

test('bounds enclose simulated throughputs under delays that are not exponential', async () => {
  const shapes = [
    (mean) => fixed(mean),
    (mean) => uniform(0, 2 * mean),
    (mean) => ({ delay: { type: 'gamma', shape: 0.4, rate: 0.4 / mean } }),
    (mean) => ({ delay: { type: 'lognormal', mu: Math.log(mean) - 0.5, sigma: 1 } }),
  ];
  let compared = 0;
  for (let seed = 1; seed <= 12; seed++) {
    let drawn = seed;
    const net = randomLiveNet(seed, { delayOf: (mean) => shapes[drawn++ % shapes.length](mean).delay });
    const found = await simulate(net, { precision: 0.1, maxFirings: 3e5 });
    for (const method of ['bounds-semiflow', 'bounds-lp']) {
      const bounds = await solveNet(net, { method }).catch(() => undefined);
      for (const [name, { lower = 0, upper = Infinity }] of bounds?.transitions ?? []) {
        const estimate = found.transitions.get(name);
        expect(
          distance(estimate, Math.min(upper, Math.max(lower, estimate.value))),
          `${method}, net ${seed}`,
        ).toBeLessThan(FAR);
        compared += Number(upper < Infinity);
      }
    }
  }
  expect(compared).toBeGreaterThan(60);
});
