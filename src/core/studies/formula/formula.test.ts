import fc from 'fast-check';
import { expect, test } from 'vitest';
import { estimateOf } from '../../methods/solution.ts';
import { requireModel, withParameters } from '../../net/compile.ts';
import { Task } from '../../task.ts';
import { expectClose } from '../../testing/close.ts';
import { exp, immediate, netOf, queue, solveNet } from '../../testing/nets.ts';
import { randomGspn } from '../../testing/randomNets.ts';
import { formulaOf } from './formula.ts';
import { formulaTex, fractionTex, inRatio, valueAt } from './formulaText.ts';

const formula = (net, name, kind = 'measure') => formulaOf(requireModel(net), { kind, name }, new Task());
const plain = (tex) => fractionTex(tex).replace(/\\,|\\textit/g, '');
const text = async (...asked) => plain(formulaTex(await formula(...asked)));
const loop = (rate, parameters) =>
  netOf({ parameters, places: { a: 1 }, transitions: { go: ['a -> b', exp(rate)], back: ['b -> a', exp(1)] } });

test('M/M/1/K gives the textbook formula, for the K of the net', async () => {
  const loss = await formula(queue(1, 2, 3, { loss: 'P{#queue == K}' }), 'loss');
  expect(loss.held).toEqual(new Map([['K', 3]]));
  expect(plain(formulaTex(loss))).toBe('\\frac{{lam}^{3}}{{lam}^{3} + {lam}^{2}{mu} + {lam}{mu}^{2} + {mu}^{3}}');
  expect(plain(inRatio(loss))).toBe('\\frac{(1 - \\rho)\\rho^{3}}{1 - \\rho^{4}}');
  expect(plain(inRatio(await formula(queue(1, 2, 2), 'serve', 'transition')))).toBe(
    '\\frac{\\rho{mu}(1 - \\rho)(1 + \\rho)}{1 - \\rho^{3}}',
  );
});

test('what independent parts share is cancelled', async () => {
  const parts = [1, 2, 3];
  const net = netOf({
    parameters: Object.fromEntries(
      parts.flatMap((k) => [
        [`f${k}`, k],
        [`r${k}`, 2],
      ]),
    ),
    places: Object.fromEntries(parts.map((k) => [`up${k}`, 1])),
    transitions: Object.fromEntries(
      parts.flatMap((k) => [
        [`fail${k}`, [`up${k} -> down${k}`, exp(`f${k}`)]],
        [`mend${k}`, [`down${k} -> up${k}`, exp(`r${k}`)]],
      ]),
    ),
  });
  expect(await text(net, 'up2', 'place')).toBe('\\frac{r_{2}}{f_{2} + r_{2}}');
});

test('a cycle of vanishing markings, two fates and a mean time', async () => {
  const net = netOf({
    parameters: { p: 0.3, r: 2 },
    places: { a: 1 },
    transitions: {
      go: ['a -> b', exp('r')],
      win: ['b -> won', immediate('p')],
      pass: ['b -> c', immediate('1 - p')],
      lose: ['c -> lost', immediate()],
      again: ['c -> b', immediate()],
    },
    measures: { wins: 'F{#won > 0}', ends: 'T{deadlock}', never: 'T{#won > 0}' },
  });
  expect(await text(net, 'wins')).toBe('\\frac{2p}{p + 1}');
  expect(await text(net, 'won', 'place')).toBe('\\frac{2p}{p + 1}');
  expect(await text(net, 'ends')).toBe('\\frac{1}{r}');
  await expect(formula(net, 'never')).rejects.toThrow('infinite');
  expect((await formula(withParameters(net, new Map([['p', 1]])), 'wins')).held).toEqual(new Map([['p', 1]]));
});

test('decimals are exact, and a parameter that is compared with tokens is held', async () => {
  expect(await text(loop(0.1, {}), 'b', 'place')).toBe('\\frac{1}{11}');
  expect(await text(loop('r * min(#a / 3, c)', { r: 1, c: 2 }), 'b', 'place')).toBe('\\frac{r}{r + 3}');
});

test('it says why there is no formula', async () => {
  await expect(formula(loop('sqrt(r)', { r: 4 }), 'a', 'place')).rejects.toThrow(
    'The rate of go is no rational function',
  );
  await expect(formula(loop('exp(1)', {}), 'a', 'place')).rejects.toThrow('because of exp(1)');
  await expect(formula(loop('r ^ 600', { r: 1 }), 'a', 'place')).rejects.toThrow('size budget');
  await expect(formula(queue(1, 2, 500), 'queue', 'place')).rejects.toThrow('up to 120 states');
});

test('on random nets it gives the solver’s numbers at other values of the parameters', async () => {
  const expressions = ['E{#p0}', 'X{t0}', 'P{#p1 > 0} * a + E{#p0 * #p1} / b', 'F{#p1 > 1}', 'T{#p0 == 0}'];
  const measures = expressions.map((expression, at) => ({ name: `m${at}`, expression }));
  const value = fc.integer({ min: 1, max: 999 }).map((hundredths) => hundredths / 100);
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(randomGspn, value, value, async (drawn, a, b) => {
      const net = { ...drawn, measures };
      const values = new Map(Object.entries({ a, b }));
      const solution = await solveNet(withParameters(net, values), { method: 'ctmc' }).catch(({ code }) => {
        expect(code).toBe('timeless-trap');
      });
      if (!solution || solution.states > 16) return;
      for (const { name } of measures) {
        const wanted = estimateOf(solution, { kind: 'measure', name }).value;
        if (wanted === Infinity) await expect(formula(net, name)).rejects.toThrow('infinite');
        else expectClose(valueAt(await formula(net, name), values), wanted, 1e-9, 1e-13, name);
        compared++;
      }
    }),
    { seed: 10, numRuns: 100 },
  );
  expect(compared).toBeGreaterThan(250);
}, 30_000);

const stages = {
  type: 'phase-type',
  initial: ['p', '1 - p'],
  generator: [
    ['-a', 'a'],
    ['c', '-b - c'],
  ],
};

test.each([
  ['three phases', 'three-phase', exp('a').delay, ['a', 'b', 'p']],
  ['Erlang stages', 'atomic', { type: 'erlang', stages: 'k', rate: 'a' }, ['a', 'b']],
  ['both', 'three-phase', { type: 'erlang', stages: 2, rate: 'a' }, ['a', 'b', 'p']],
  [
    'a choice of rates',
    'atomic',
    { type: 'hyperexponential', probabilities: ['p', '1 - p'], rates: ['a', 1] },
    ['a', 'b', 'p'],
  ],
  ['a generator with a rate of 0', 'atomic', stages, ['a', 'b', 'p']],
])('so it does with %s', async (_, firing, delay, free) => {
  const net = netOf({
    firing,
    parameters: { a: 1, b: 2, c: 0, k: 2, p: 0.5 },
    places: { idle: 2, server: 1 },
    transitions: {
      ask: ['idle -> queue', exp('b')],
      serve: ['queue + server -> idle + server', { delay, weight: 'p' }],
      skip: ['queue + server -> idle + server', exp(3)],
    },
    measures: { served: 'X{serve}', queued: 'E{#queue}', full: 'T{#queue == 1 && #server == 0 || #queue == 2}' },
  });
  const values = new Map(Object.entries({ a: 0.7, b: 1.9, p: 0.2 }));
  const { measures, transitions } = await solveNet(withParameters(net, values), { method: 'ctmc' });
  for (const [name, { value }] of measures) {
    const found = await formula(net, name);
    expect(found.parameters).toEqual(free);
    expectClose(valueAt(found, values), value, 1e-9, 0, name);
  }
  const busy = await formulaOf(requireModel(net), { kind: 'transition', name: 'ask', clocks: 'count' }, new Task());
  expectClose(valueAt(busy, values), transitions.get('ask').busyServers);
});
