import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ctmc } from '../../methods/exact/ctmc/ctmc.ts';
import { methodById } from '../../methods/solve.ts';
import { requireModel } from '../../net/compile.ts';
import { expectClose } from '../../testing/close.ts';
import { exp, freshContext, netOf, queue, solveNet } from '../../testing/nets.ts';
import { randomGspn } from '../../testing/randomNets.ts';
import { byDifferences } from './differences.ts';
import { sensitivity } from './sensitivity.ts';

const of = (net, name, question = {}, kind = 'measure') =>
  sensitivity(requireModel(net), { kind, name }, question, freshContext());
const entry = ({ entries }, name) => entries.find((candidate) => candidate.name === name);

async function expectLikeDifferences(net, result) {
  const model = requireModel(net);
  const context = freshContext();
  const adjoint = await ctmc.derivatives(model, result, {}, context);
  const wanted = { parameters: net.parameters.map(({ name }) => name), transitions: true };
  const differences = await byDifferences(model, result, wanted, methodById('ctmc'), {}, context);
  const all = ({ bySpeed, byParameter }) => [...bySpeed, ...byParameter.values()];
  const size = Math.max(...all(differences).map(Math.abs));
  for (const [at, wantedValue] of all(differences).entries())
    expectClose(all(adjoint)[at], wantedValue, 0, 3e-5 * size + 1e-9);
  return size;
}

test.each([
  'E{a * #p0 ^ 2} + X{t0} / (1 + P{#p1 > 0}) - b * X{t1}',
  'F{#p1 >= 2} + 2 * F{deadlock}',
  'min(T{#p1 >= 2}, 1000) * a',
])('the adjoint agrees with differences on random nets for %s', async (expression) => {
  let moving = 0;
  const property = fc.asyncProperty(randomGspn, async (plain) => {
    const net = { ...plain, measures: [{ name: 'm', expression }] };
    const solution = await solveNet(net, { method: 'ctmc' }).catch(() => undefined);
    fc.pre(Number.isFinite(solution?.measures.get('m')?.value));
    moving += Number((await expectLikeDifferences(net, { kind: 'measure', name: 'm' })) > 1e-6);
  });
  await fc.assert(property, { seed: 31, numRuns: 120 });
  expect(moving).toBeGreaterThan(5);
});

test('the adjoint of a chain that is solved by iteration', async () => {
  const stations = Array.from({ length: 7 }, (_, i) => [`s${i}`, [`q${i} -> q${(i + 1) % 7}`, exp(1 + i / 4)]]);
  const net = netOf({ places: { q0: 9 }, transitions: Object.fromEntries(stations) });
  expect((await solveNet(net)).explanation.ctmc.solver).toBe('iteration');
  await expectLikeDifferences(net, { kind: 'place', name: 'q2' });
  const { entries } = await of(net, 's0', {}, 'transition');
  expect(entries[0].name).toBe('s0');
  expectClose(
    entries.reduce((sum, { elasticity }) => sum + elasticity, 0),
    1,
    1e-8,
  );
});

test.each([0.5, 1e-4])('the elasticity of the loss of M/M/1/K at load %d', async (load) => {
  const result = await of(queue(load, 1, 10, { loss: 'P{#free == 0}' }), 'loss');
  const elasticity = 10 - load / (1 - load) + (11 * load ** 11) / (1 - load ** 11);
  expect([result.by, entry(result, 'K')]).toEqual(['adjoint', undefined]);
  expectClose(entry(result, 'lam').elasticity, elasticity);
  expectClose(entry(result, 'serve').elasticity, -elasticity);
});

test('a rate of 0 has no derivative, rather than one of 0', async () => {
  const { undefinedFor } = await of(queue(0, 1, 3), 'queue', {}, 'place');
  expect(undefinedFor.map(({ name }) => name)).toEqual(['lam', 'arrive']);
});

test('at a given time it takes differences, and says so', async () => {
  const result = await of(queue(2, 0, 1), 'free', { time: 0.5 }, 'place');
  expect(result.by).toBe('differences');
  expectClose(entry(result, 'lam').derivative, -0.5 * Math.exp(-1), 1e-6);
});

const openQueue = (parameters, arrive, serve, measures = {}) =>
  netOf({ parameters, measures, transitions: { arrive: ['-> q', arrive], serve: ['q ->', serve] } });

test.each([0.99, 0.9995])('differences follow the length of M/M/1 at load %d', async (lam) => {
  const result = await of(openQueue({ lam }, exp('lam'), exp(1)), 'q', {}, 'place');
  expectClose(entry(result, 'lam').derivative, 1 / (1 - lam) ** 2, 1e-4);
  expectClose(entry(result, 'serve').derivative, -lam / (1 - lam) ** 2, 1e-4);
});

test.each([
  ['a rate', exp('lam'), exp('if(#q >= K, 3, 2)'), 'E{#q}'],
  ['a guard', exp('lam', { guard: '#q / K < 2' }), exp(2), 'E{#q}'],
  ['a measure', exp('lam'), exp(2), 'P{#q >= K}'],
  ['a far level', exp('lam'), exp('if(#q * (#q > 1500) == 600 * K, 1e-3, 1.001)'), 'E{#q}'],
])('a threshold in %s has no derivative, unless it lies between two counts', async (_, arrive, serve, m) => {
  const lacking = async (K) =>
    (await of(openQueue({ lam: 1, K }, arrive, serve, { m }), 'm', { parametersOnly: true })).undefinedFor;
  expect(await lacking(3)).toEqual([{ kind: 'parameter', name: 'K' }]);
  expect(await lacking(3.2001)).toEqual([]);
});
