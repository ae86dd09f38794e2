import { expect, test } from 'vitest';
import { expectClose } from '../../testing/close.ts';
import { randomLiveNet } from '../../testing/liveNets.ts';
import { exp, immediate, netOf, solveNet } from '../../testing/nets.ts';
import { expectEncloses } from './testing/enclose.ts';
import { figure2, fixed, mean, ring } from './testing/paperNets.ts';

const back = ['b -> a', exp(1)];
const loop = (transitions, places = { a: 2 }) => netOf({ places, transitions: { ...transitions, back } });
const rivals = (t, u) => loop({ t: ['a -> b', t], u: ['a -> b', u] });

test.each([
  ['an unmarked P-semiflow', loop({ t: ['a c -> b c', exp(1)] }), /P-semiflow of c is unmarked/],
  ['an inhibitor arc', loop({ t: ['a !b -> b', exp(1)] }), /inhibitor arcs: t\./],
  ['a guard', loop({ t: ['a -> b', exp(1, { guard: '#b < 1' })] }), /guards: t\./],
  ['a rate that reads the marking', loop({ t: ['a -> b', exp('#a')] }), /read the marking: t\./],
  ['a rate of 0', rivals(exp(1), exp(0)), /not live.*: u\./],
  ['a resampled clock', loop({ t: ['a -> b', fixed(1, { memory: 'resample' })] }), /resampled.*: t\./],
  ['a timeout', rivals(exp(1), fixed(1)), /t and u compete.*not all are exponential/],
  ['a race of unequal servers', rivals(exp(1), mean(1)), /server counts differ/],
  ['a race that repeats', rivals(exp(1), exp(1, { memory: 'repeat' })), /is repeated/],
  ['a race with other inputs', loop({ t: ['a -> b', exp(1)], u: ['2*a -> 2*b', exp(1)] }), /inputs differ/],
  ['a starved transition', rivals(immediate(), immediate(1, { priority: 2 })), /higher priority.*: t\./],
  ['a capacity with several servers', loop({ t: ['a -> b', mean(1)] }, { a: 3, b: { capacity: 2 } }), /capacity of b/],
  ['an open place', loop({ t: ['a -> b c', exp(1)], u: ['c ->', exp(5)] }), /bound the tokens in: c\./],
  ['separate parts', loop({ t: ['a -> b', exp(1)], u: ['c -> c', exp(1)] }, { a: 1, c: 1 }), /do not fix the ratio/],
  ['a way out', loop({ t: ['a -> b', exp(1)], u: ['a -> c', exp(1)] }), /not both live and bounded/],
  ['no time', netOf({ places: { a: 1 }, transitions: { t: ['a -> a', immediate()] } }), /No transition takes time/],
])('the semiflow bounds refuse %s', async (_, net, message) => {
  await expect(solveNet(net, { method: 'bounds-semiflow' })).rejects.toThrow(message);
});

test('two choices that must agree are refused, though their weights balance', async () => {
  const flows = ['a -> b', 'a -> c', 'd -> e', 'd -> f', 'b e -> a d', 'c f -> a d'];
  const net = netOf({
    places: { a: 1, d: 1 },
    transitions: Object.fromEntries(flows.map((f, i) => [`t${i}`, [f, exp(1)]])),
  });
  await expect(solveNet(net, { method: 'bounds-semiflow' })).rejects.toThrow(/rank theorem/);
});

test.each([
  ['bounds-queueing', figure2(0.5, [1, 1, 1, 1, 1]), {}, /needs exponential delays/],
  ['bounds-reduction', figure2(0.5, [1, 1, 1, 1, 1]), {}, /needs exponential delays/],
  ['bounds-circuits', ring(2, [exp(1), exp(1)]), {}, /safe net.*q0 and q1/],
  ['bounds-semiflow', ring(2, [exp(1), exp(1)]), { time: 1 }, /long run/],
  ['bounds-lp', ring(2, [exp(1), exp(1)]), { time: 1 }, /long run/],
])('%s states its own assumption', async (method, net, question, message) => {
  await expect(solveNet(net, { method, ...question })).rejects.toThrow(message);
});

test('beyond free choice only the upper bound is given', async () => {
  const net = netOf({
    places: { a: 3, lock: 1 },
    transitions: {
      takeFirst: ['a lock -> b', immediate()],
      first: ['b -> c lock', exp(1)],
      takeSecond: ['2*c lock -> d', immediate()],
      second: ['d -> 2*a lock', exp(0.5)],
    },
  });
  const bounds = await solveNet(net, { method: 'bounds-semiflow' });
  expect(bounds.transitions.get('first').lower).toBe(0);
  expectClose(bounds.transitions.get('first').upper, 0.5);
  expect(bounds.warnings[0]).toMatch(/no lower bound/);
  expectEncloses(bounds, await solveNet(net, { method: 'ctmc' }), 'the lock');
  await expect(solveNet(net, { method: 'bounds-reduction' })).rejects.toThrow(/not free-choice/);
});

test('three-phase nets are bounded with their firings in no place', async () => {
  for (let seed = 0; seed < 10; seed++) {
    const { places, ...rest } = randomLiveNet(seed, { steps: 2 });
    const net = { ...rest, places: places.map(({ name, tokens }) => ({ name, tokens })), firing: 'three-phase' };
    const exact = await solveNet(net, { method: 'ctmc' });
    for (const method of ['bounds-queueing', 'bounds-reduction', 'bounds-lp']) {
      expectEncloses(await solveNet(net, { method }), exact, `seed ${seed}`);
    }
  }
}, 60_000);

test('measures are bounded where their terms are, and say why not elsewhere', async () => {
  const measures = {
    response: '4 / X{s0} - 1',
    total: 'E{2 * (#q0 + #q1) - 1}',
    mixed: 'max(X{s0}, 0.1) ^ 2 + if(X{s1} > 5, 100, abs(-E{#q1 / 2}))',
    empty: 'P{#q0 == 0}',
    square: 'E{#q0 * #q0}',
  };
  const net = ring(4, [exp(1), exp(2)], { measures });
  const [exact, bounds] = [await solveNet(net, { method: 'ctmc' }), await solveNet(net, { method: 'bounds-lp' })];
  expectEncloses(bounds, exact, 'the ring');
  expectClose(bounds.measures.get('response').lower, 3);
  expectClose(bounds.measures.get('total').lower, 7);
  expectClose(bounds.measures.get('total').upper, 7);
  expect(bounds.measures.get('mixed').upper).toBeLessThan(4);
  expect(bounds.measures.get('empty')).toEqual({ reason: expect.stringContaining('P{…}') });
  expect(bounds.measures.get('square')).toEqual({ reason: expect.stringContaining('linear') });
});
