import { describe, expect, test } from 'vitest';
import { requireModel } from '../../../net/compile.ts';
import { meanOf, varianceOf } from '../../../net/delays/moments.ts';
import { sensitivity } from '../../../studies/sensitivity/sensitivity.ts';
import { expectClose } from '../../../testing/close.ts';
import { erlang, hyper, looping } from '../../../testing/delays.ts';
import { exp, freshContext, immediate, netOf, solveNet } from '../../../testing/nets.ts';
import { chainOf } from '../../stateSpace.ts';

const ctmc = { method: 'ctmc' };
const station = (service, room, lam = 0.6) =>
  netOf({
    parameters: { lam, mu: 4 },
    places: { free: room },
    transitions: { arrive: ['free -> queue', exp('lam')], serve: ['queue -> free', service] },
    measures: { loss: 'P{#free == 0}' },
  });
const delayOf = (net) => requireModel(net).transitions[1].delay;

describe.each([
  ['Erlang', erlang(3, 4)],
  ['hyperexponential', hyper([0.3, 0.7], [0.8, 3])],
  ['general', looping()],
])('%s service', (_, service) => {
  test('Pollaczek and Khinchine’s mean queue', async () => {
    const net = station(service, 150);
    const [load, variance] = [0.6 * meanOf(delayOf(net)), varianceOf(delayOf(net))];
    const { places, transitions } = await solveNet(net, ctmc);
    expectClose(places.get('queue').value, load + (load ** 2 + 0.36 * variance) / (2 * (1 - load)));
    expectClose(transitions.get('serve').utilisation, load);
  });

  test.each([4, 'infinite'])('Erlang’s loss formula holds with %s servers', async (servers) => {
    const net = station({ ...service, servers }, 4, 3);
    const load = 3 * meanOf(delayOf(net));
    const loss = [1, 2, 3, 4].reduce((last, n) => (load * last) / (n + load * last), 1);
    const { measures, transitions } = await solveNet(net, ctmc);
    expectClose(measures.get('loss').value, loss);
    expectClose(transitions.get('serve').busyServers, load * (1 - loss));
  });
});

test('clocks that never stop are counted by stage', async () => {
  expect((await solveNet(station(erlang(2, 4, { servers: 'infinite' }), 30), ctmc)).states).toBe((31 * 32) / 2);
});

describe('an unreliable server', () => {
  const unreliable = (finish) =>
    netOf({
      places: { up: 1 },
      transitions: { finish: ['up -> up', finish], fail: ['up -> down', exp(0.4)], fix: ['down -> up', exp(2)] },
    });
  const up = 2 / 2.4;
  const completes = (3 / 3.4) ** 2;

  test.each([
    ['age', up * 1.5],
    ['enabling', (up * 0.4 * completes) / (1 - completes)],
    ['resample', (up * 0.4 * completes) / (1 - completes)],
  ])('%s', async (memory, wanted) => {
    expectClose((await solveNet(unreliable(erlang(2, 3, { memory })), ctmc)).transitions.get('finish').value, wanted);
  });

  test.each([erlang(2, 3), exp(1)])('repeat is refused only where the clock is interrupted', async (service) => {
    const repeating = { ...service, memory: 'repeat' };
    const refusal = { code: 'not-applicable', nodes: ['finish', 'fail'] };
    await expect(solveNet(unreliable(repeating), ctmc)).rejects.toMatchObject(refusal);
    const loss = async (fields) => (await solveNet(station(fields, 3), ctmc)).measures.get('loss').value;
    expect(await loss(repeating)).toBe(await loss(service));
  });
});

test.each([
  ['enabling', 'a -> a', 1.5],
  ['resample', 'a -> a', 9 / 7],
  ['enabling', 'a -> away', 9 / 7],
  ['age', 'a -> away', 1.5],
])('under %s, a clock and the firing %s', async (memory, flow, wanted) => {
  const net = netOf({
    places: { a: 1 },
    transitions: {
      work: ['a -> a', erlang(2, 3, { memory })],
      poke: [flow, exp(1)],
      back: ['away -> a', immediate()],
    },
  });
  expectClose((await solveNet(net, ctmc)).transitions.get('work').value, wanted);
});

test('the newest clock is dropped first', async () => {
  // Others come and go, but the first job keeps its clock, so it is done in an Erlang time at the latest.
  const net = (others) =>
    netOf({
      places: { jobs: 1, spare: 1 },
      transitions: {
        work: ['jobs -> done', erlang(4, 4, { servers: 2 })],
        come: ['spare -> jobs gone', exp(others)],
        leave: ['jobs gone -> spare', exp(1e9)],
      },
      measures: { first: 'T{#done > 0}' },
    });
  expectClose((await solveNet(net(20), ctmc)).measures.get('first').value, 1, 1e-7);
});

test('over time, and to a first passage through vanishing markings', async () => {
  const net = netOf({
    places: { a: 1 },
    transitions: {
      first: ['a -> b', hyper([0.5, 0.5], [1, 3])],
      pass: ['b -> c', immediate()],
      second: ['c -> d', erlang(2, 2)],
    },
    measures: { seen: 'F{#b == 1}', dead: 'T{deadlock}' },
  });
  const { measures, transitions, states } = await solveNet(net, { ...ctmc, time: 0.7 });
  expect(states).toBe(5);
  expectClose(measures.get('seen').value, 1 - (Math.exp(-0.7) + Math.exp(-2.1)) / 2);
  expectClose(transitions.get('first').value, (Math.exp(-0.7) + 3 * Math.exp(-2.1)) / 2);
  expectClose(measures.get('dead').value, 2 / 3 + 1);
});

test('a waiting clock that can never resume makes no fates of its own', async () => {
  const net = netOf({
    places: { a: 1 },
    transitions: { work: ['a -> a', erlang(3, 1, { memory: 'age' })], stop: ['a -> b', exp(1)] },
  });
  expect((await solveNet(net, ctmc)).warnings).toEqual([expect.stringContaining('halt with b = 1')]);
});

test('other rates keep the state graph, and derivatives come from differences', async () => {
  const context = freshContext();
  const chain = (rate) => chainOf(requireModel(station(erlang(2, rate), 3)), {}, context);
  expect((await chain(3)).states).toBe((await chain(5)).states);
  const loss = { kind: 'measure', name: 'loss' };
  const { entries } = await sensitivity(requireModel(station(erlang(2, 'mu'), 1)), loss, {}, context);
  expectClose(entries.find(({ name }) => name === 'mu').derivative, -1.2 / 5.2 ** 2, 1e-5);
});

test('too many stages meet the state limit, and a higher one goes on from there', async () => {
  const [net, context] = [station(erlang(50, 100), 50), freshContext()];
  const solving = solveNet(net, { ...ctmc, maxStates: 1000 }, context);
  await expect(solving).rejects.toMatchObject({ code: 'limit', message: expect.stringContaining('stages of serve') });
  const { states, transitions } = await solveNet(net, ctmc, context);
  expect(states).toBe(2501);
  expectClose(transitions.get('serve').value, 0.6);
});
