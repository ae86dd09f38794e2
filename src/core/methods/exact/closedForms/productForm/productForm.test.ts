import { expect, test } from 'vitest';
import { expectClose } from '../../../../testing/close.ts';
import { erlang, fixed, uniform } from '../../../../testing/delays.ts';
import { exp, immediate, netOf, solveNet } from '../../../../testing/nets.ts';
import { expectAgreement, objectionsOf, outcomeOf } from '../testing/agreement.ts';
import { networkTrial, synchronisedTrial, tally } from '../testing/trials.ts';

const productForm = { method: 'product-form' };
const ring = (tokens, rates) =>
  netOf({
    places: { q0: tokens },
    transitions: Object.fromEntries(
      rates.map((rate, at) => [`s${at}`, [`q${at} -> q${(at + 1) % rates.length}`, exp(rate)]]),
    ),
  });
const figure3 = (changes = {}, places = { p1: 4, p5: 2 }) => ({
  places,
  transitions: {
    t1: ['p1 -> p2', exp(1)],
    t2: ['p2 -> p3', exp(2)],
    t3: ['p3 -> p1', exp(4)],
    t4: ['p1 p5 -> p4', exp(1.5)],
    t5: ['p4 -> p1 p5', exp(2)],
    ...changes,
  },
});

test('generated queueing networks agree with their Markov chain', async () => {
  expect(await tally(networkTrial, 32)).toEqual({ open: 8, closed: 24 });
}, 60_000);

test('generated nets with synchronisation agree with their Markov chain, or are refused', async () => {
  const kinds = await tally(synchronisedTrial, 150);
  for (const kind of ['convolved', 'listed', 'refused']) expect(kinds[kind]).toBeGreaterThan(15);
}, 60_000);

test('figure 3 has the chapter’s factors', async () => {
  const { factors, invariants, groups } = (await solveNet(netOf(figure3()), productForm)).explanation.productForm;
  const near = (factor) => expect.closeTo(factor, 14);
  expect(Object.fromEntries(factors.map(({ places, factor }) => [places[0], factor]))).toEqual({
    p1: 1,
    p5: 1,
    p2: near(1 / 2),
    p3: near(1 / 4),
    p4: near(1.5 / 2),
  });
  expect(invariants.map(({ weights, total }) => [Object.fromEntries(weights), total])).toEqual([
    [{ p1: 1, p2: 1, p3: 1, p4: 1 }, 4],
    [{ p5: 1, p4: 1 }, 2],
  ]);
  expect(groups.map(({ transitions }) => transitions.toSorted().join()).sort()).toEqual(['t1,t2,t3', 't4,t5']);
});

test('a constant far beyond floating point agrees with mean value analysis', async () => {
  const [tokens, rates] = [5000, [1e4, 1, 1.001, 3, 1e-3 + 1]];
  let [lengths, throughput] = [rates.map(() => 0), 0];
  for (let n = 1; n <= tokens; n++) {
    const times = rates.map((rate, at) => (1 + lengths[at]) / rate);
    throughput = n / times.reduce((a, b) => a + b);
    lengths = times.map((time) => time * throughput);
  }
  const { places, transitions, explanation } = await solveNet(ring(tokens, rates), productForm);
  expect(explanation.productForm.log10Constant).toBeGreaterThan(10_000);
  expectClose(transitions.get('s2').value, throughput, 1e-11);
  for (const [at, length] of lengths.entries()) expectClose(places.get(`q${at}`).value, length, 1e-9);
});

test('sixty philosophers, with 3·10¹² markings, eat as their transfer matrix says', async () => {
  const seats = [...Array(60).keys()];
  const table = (at) => `think${at} fork${at} fork${(at + 1) % seats.length}`;
  const net = netOf({
    places: Object.fromEntries(seats.flatMap((at) => [`think${at}`, `fork${at}`].map((name) => [name, 1]))),
    transitions: Object.fromEntries(
      seats.flatMap((at) => [
        [`take${at}`, [`${table(at)} -> eat${at}`, exp(2)]],
        [`put${at}`, [`eat${at} -> ${table(at)}`, exp(1)]],
      ]),
    ),
  });
  expectClose((await solveNet(net, productForm)).places.get('eat7').value, 1 / 3, 1e-12);
}, 30_000);

test('it answers when the chain is over the limit, and an open network when there is no chain', async () => {
  expect((await solveNet(ring(50, [1, 2, 3, 4]), { maxStates: 100 })).method).toBe('product-form');
  const tandem = (lam) =>
    netOf({ transitions: { arrive: ['-> a', exp(lam)], pass: ['a -> b', exp(4)], leave: ['b ->', exp(2)] } });
  const { method, places } = await solveNet(tandem(1));
  expect([method, places.get('a').value, places.get('b').value]).toEqual([
    'product-form',
    expect.closeTo(1 / 3, 13),
    expect.closeTo(1, 13),
  ]);
  expect(await outcomeOf(tandem(2), {})).toMatchObject({
    code: 'not-ergodic',
    nodes: ['b'],
    message: expect.stringMatching(/2\.000.*leave/),
  });
});

test('infinite servers hold a Poisson number, whatever the delay', async () => {
  const transitions = { arrive: ['-> q', exp(500)], serve: ['q ->', uniform(1, 3, { servers: 'infinite' })] };
  const { measures } = await solveNet(netOf({ transitions, measures: { variance: 'E{#q^2} - E{#q}^2' } }), productForm);
  expectClose(measures.get('variance').value, 1000, 1e-9);
});

test('markings that meet the invariants but cannot be reached are left out', async () => {
  const transitions = { on: ['2*a -> 2*b', exp(1)], off: ['2*b -> 2*a', exp(3)] };
  const net = netOf({ places: { a: 7 }, transitions });
  expectAgreement(await solveNet(net, productForm), await solveNet(net, { method: 'ctmc' }), 1e-12, 0);
  expect((await outcomeOf(net, { ...productForm, maxStates: 2 })).message).toMatch(/too many to list/);
});

test('rates that happen to balance are told apart from a structural product form', async () => {
  const twice = (rate) => netOf(figure3({ u: ['p2 p5 -> p3 p5', exp(1)], v: ['p3 p5 -> p2 p5', exp(rate)] }));
  const solution = await solveNet(twice(2), productForm);
  expect(solution.explanation.productForm.dependsOnRates).toBe(true);
  expectAgreement(solution, await solveNet(twice(2), { method: 'ctmc' }), 1e-11, 0);
  expect((await outcomeOf(twice(2.000001), productForm)).message).toMatch(/out of balance/);
});

test.each([
  ['a resource that is given back late', { t5: ['p4 -> p2 p5', exp(2)] }, ['t5']],
  ['servers at a synchronisation', { t4: ['p1 p5 -> p4', exp(1, { servers: 2 })] }, ['t4']],
  ['rivals with different servers', { t1: ['p1 -> p2', exp(1, { servers: 2 })] }, ['p1', 't1', 't4']],
  ['a rate that reads another place', { t2: ['p2 -> p3', exp('1 + #p4')] }, ['t2']],
  ['a rate that is no product', { t4: ['p1 p5 -> p4', exp('#p1 + #p5')] }, ['t4']],
  ['an inhibitor arc', { t2: ['p2 !p4 -> p3', exp(1)] }, ['t2']],
  ['a guard', { t2: ['p2 -> p3', exp(1, { guard: '#p3 < 2' })] }, ['t2']],
  ['an Erlang delay with a queue', { t2: ['p2 -> p3', erlang(2, 1)] }, ['t2']],
  ['a fixed delay', { t2: ['p2 -> p3', fixed(1, { servers: 'infinite' })] }, ['t2']],
  ['a repeated delay', { t1: ['p1 -> p2', exp(1, { memory: 'repeat' })] }, ['t1']],
  ['an immediate synchronisation', { t4: ['p1 p5 -> p4', immediate()] }, ['t4']],
])('refuses %s', async (_, changes, nodes) => {
  expect((await objectionsOf('product-form', figure3(changes)))[0].nodes).toEqual(nodes);
});

test('a capacity is refused only if it can be reached', async () => {
  const withRoom = (capacity) => objectionsOf('product-form', figure3({}, { p1: 4, p5: 2, p4: { capacity } }));
  expect([await withRoom(2), await withRoom(1)]).toMatchObject([[], [{ nodes: ['p4'] }]]);
});
