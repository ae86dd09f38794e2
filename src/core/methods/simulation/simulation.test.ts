import { describe, expect, test } from 'vitest';
import { requireModel } from '../../net/compile.ts';
import { overTime } from '../../studies/overTime/overTime.ts';
import { Cancelled } from '../../task.ts';
import { erlang, fixed, uniform } from '../../testing/delays.ts';
import { exp, freshContext, immediate, netOf, queue, solveNet } from '../../testing/nets.ts';
import { simulation } from './simulation.ts';
import { distance, simulate } from './testing/agreement.ts';

const expectNear = (estimate, truth) => expect(distance(estimate, truth), JSON.stringify(estimate)).toBeLessThan(2);
const exactly = (value) => ({ value, lower: value, upper: value });
const open = (lam, serve = exp(1), measures = {}) =>
  netOf({ transitions: { arrive: ['-> queue', exp(lam)], serve: ['queue ->', serve] }, measures });
const SHORT = { maxFirings: 1e6 };

describe('closed forms', () => {
  test('the open M/G/1 queue has the mean of Pollaczek and Khinchine, and says why it is not exact', async () => {
    const solution = await solveNet(open(0.5, uniform(0, 2), { length: 'E{#queue}' }), { precision: 0.02 });
    expect(solution).toMatchObject({ method: 'simulation', insteadOfExact: { code: 'not-applicable' } });
    const { value, upper } = solution.measures.get('length');
    expect(upper - value).toBeLessThanOrEqual(0.02 * value);
    expectNear(solution.measures.get('length'), 0.5 + (0.25 * (4 / 3)) / (2 * 0.5));
  });

  test('M/G/∞ depends on the mean alone, and its warm-up is removed', async () => {
    const weibull = { delay: { type: 'weibull', shape: 0.5, scale: 1 }, servers: 'infinite' };
    expectNear((await simulate(open(20, weibull), { precision: 0.03 })).places.get('queue'), 40);
  });

  // With failures at rate f, a job of length x that starts again takes (1/f + 1/r)(exp(f x) - 1) on average.
  test.each([
    ['exponential', exp(3), 3 / 2.6],
    ['Erlang', erlang(2, 3), (3 / 2.6) ** 2],
  ])('an %s job repeats the length that it drew', async (_, job, growth) => {
    const transitions = {
      finish: ['up -> up', { ...job, memory: 'repeat' }],
      fail: ['up -> down', exp(0.4)],
      fix: ['down -> up', exp(2)],
    };
    const solution = await simulate(netOf({ places: { up: 1 }, transitions }));
    expectNear(solution.transitions.get('finish'), 1 / (3 * (growth - 1)));
  });

  test('a repeating clock follows a rate that reads the marking', async () => {
    const [repeating, plain] = ['repeat', 'enabling'].map((memory) =>
      netOf({ places: { a: 4 }, transitions: { go: ['a -> b', exp('#a ^ 2', { memory })], back: ['b -> a', exp(5)] } }),
    );
    expectNear((await simulate(repeating)).places.get('a'), (await solveNet(plain)).places.get('a').value);
  });

  test('a periodic net is averaged over its period', async () => {
    const net = netOf({ places: { a: 1 }, transitions: { go: ['a -> b', fixed(0.7)], back: ['b -> a', fixed(2.3)] } });
    const solution = await simulate(net);
    expectNear(solution.places.get('a'), 0.7 / 3);
    expectNear(solution.transitions.get('go'), 1 / 3);
  });

  test('a short stay between very long ones keeps its digits', async () => {
    const transitions = { fail: ['up -> down', exp(1e-12)], fix: ['down -> up', fixed(1e-6)] };
    const { value } = (await simulate(netOf({ places: { up: 1 }, transitions }))).places.get('down');
    expect(value / 1e-18).toBeCloseTo(1, 1);
  });

  test('a slow timer is waited for', async () => {
    const transitions = {
      work: ['day -> day', exp(1)],
      dusk: ['day -> night', fixed(300)],
      dawn: ['night -> day', fixed(100)],
    };
    expectNear(
      (await simulate(netOf({ places: { day: 1 }, transitions }), { precision: 0.05 })).transitions.get('work'),
      0.75,
    );
  });

  test('a curve over time, with the rate of a transition that has a clock', async () => {
    const net = netOf({
      places: { a: 1 },
      transitions: { go: ['a -> b', uniform(1, 3)] },
      measures: { done: 'F{#b == 1}' },
    });
    const curve = await overTime(requireModel(net), [0, 1.5, 2.5, 4], {}, freshContext());
    for (const [at, done] of [0, 0.25, 0.75, 1].entries()) {
      expectNear(curve[at].measures.get('done'), done);
      expectNear(curve[at].transitions.get('go'), done % 1 ? 0.5 : 0);
    }
  });
});

describe('fates', () => {
  const walk = (up, measures) =>
    netOf({ places: { a: 2 }, transitions: { win: ['a -> 2*a', exp(up)], lose: ['a ->', exp(1)] }, measures });

  test('a net that dies gives exact zeros, and the time that it takes', async () => {
    const net = netOf({
      places: { a: 2 },
      transitions: { go: ['a -> b', uniform(0, 2)] },
      measures: { life: 'T{deadlock}' },
    });
    const solution = await simulate(net);
    expect(solution.transitions.get('go')).toMatchObject(exactly(0));
    expect(solution.warnings).toEqual([expect.stringContaining('halt in every run')]);
    expectNear(solution.measures.get('life'), 2);
    expect(solution.timeToDeadlock).toEqual({ mean: expect.closeTo(2, 0), probability: 1 });
  });

  test("a gambler's ruin, where the gambler may also get away", async () => {
    const solution = await simulate(walk(3, { ruin: 'F{deadlock}', time: 'T{#a == 5}' }), { precision: 0.2 });
    expectNear(solution.measures.get('ruin'), 1 / 9);
    expect(solution.measures.get('time')).toEqual(exactly(Infinity));
    expect(solution.warnings.join()).toMatch(/a keeps growing.*several fates/);
  });

  test('a death that runs cannot reach is no long run, rather than a wrong one', async () => {
    const net = netOf({ places: { a: 1 }, transitions: { work: ['a -> a', exp(1)], die: ['a ->', exp(1e-12)] } });
    await expect(simulate(net, SHORT)).rejects.toMatchObject({ code: 'no-convergence' });
  });

  test('a passage that no run has made has no number, unless it is impossible', async () => {
    const measures = { rare: 'F{#queue == 40}', slow: 'T{#queue == 40}', never: 'F{#queue == 41}' };
    const [rare, slow, never] = (await simulate(queue(0.2, 1, 40, measures), SHORT)).measures.values();
    expect([rare, slow, never]).toEqual([exactly(1), { reason: expect.stringContaining('had not held') }, exactly(0)]);
  });
});

describe('growth', () => {
  test('a half-drawn net gets its verdict in few firings', async () => {
    const transitions = { add: ['-> heap', exp(2)], idle: ['empty -> heap', exp(1)], once: ['one -> heap', exp(1)] };
    const solution = await simulate(netOf({ places: { one: 1 }, transitions }));
    expect(solution.warnings).toEqual([expect.stringMatching(/^heap keeps growing, by about 2.0 tokens/)]);
    expect(solution.places.get('heap')).toEqual({});
    expectNear(solution.transitions.get('add'), 2);
    for (const name of ['idle', 'once']) expect(solution.transitions.get(name)).toMatchObject(exactly(0));
    expect(solution.explanation.simulation.firings).toBeLessThan(5e5);
  });

  test.each([1.5, 1])('a queue under load %d has no mean', async (lam) => {
    const solution = await simulate(open(lam, exp(1), { length: 'E{#queue}' }), { maxFirings: 3e6 });
    expect(solution.measures.get('length')).toEqual({ reason: 'it keeps growing' });
    expect(solution.warnings[0]).toMatch(/^queue keeps growing/);
    expect(solution.transitions.get('serve').value).toBeCloseTo(1, 1);
  });

  test('growth that feeds on itself', async () => {
    const net = netOf({ places: { a: 1 }, transitions: { split: ['a -> 2*a', exp(1, { servers: 'infinite' })] } });
    const solution = await simulate(net, SHORT);
    expect([solution.places.get('a'), solution.transitions.get('split')]).toEqual([{}, {}]);
    expect(solution.warnings[0]).toMatch(/^a keeps growing/);
  });

  test('a place that is slow to fill is not said to grow', async () => {
    await expect(simulate(queue(2, 1, 1e7), SHORT)).rejects.toMatchObject({ code: 'no-convergence' });
    expectNear((await simulate(queue(2, 1, 200), { precision: 0.05 })).places.get('queue'), 199);
  });
});

describe('firing without time passing', () => {
  test.each([
    ['a circle', { ping: ['a -> b', immediate()], pong: ['b -> a', immediate()] }, ['ping', 'pong']],
    [
      'a circle that leaves tokens',
      { ping: ['a -> b heap', immediate()], pong: ['b -> a', fixed(0)] },
      ['ping', 'pong'],
    ],
    ['a source', { pour: ['-> b', immediate()], drain: ['2*b ->', immediate(0.1)] }, ['pour']],
  ])('%s is a trap', async (_, transitions, nodes) => {
    await expect(simulate(netOf({ places: { a: 1 }, transitions }))).rejects.toMatchObject({
      code: 'timeless-trap',
      nodes,
    });
  });

  test('a long streak that ends is none', async () => {
    const transitions = { move: ['a -> b', immediate()], tick: ['->', exp(1)] };
    expect((await simulate(netOf({ places: { a: 5000 }, transitions }), { time: 0 })).places.get('b').value).toBe(5000);
  });

  test('one that is not proved endless meets a limit', async () => {
    const transitions = { more: ['a -> 2*a', immediate(9)], fewer: ['a ->', immediate()] };
    await expect(simulate(netOf({ places: { a: 20 }, transitions }))).rejects.toMatchObject({
      code: 'limit',
      nodes: ['more', 'fewer'],
    });
  });
});

describe('intervals', () => {
  test('an event that was never observed is not exactly 0', async () => {
    const solution = await simulate(queue(0.1, 1, 12, { loss: 'P{#free == 0}', impossible: 'P{#free > 12}' }), SHORT);
    expect(solution.measures.get('loss')).toEqual({
      value: 0,
      lower: 0,
      upper: expect.toSatisfy((x) => x > 1e-12 && x < 0.01),
    });
    expect(solution.measures.get('impossible')).toEqual(exactly(0));
    expect(solution.warnings).toEqual([expect.stringMatching(/^loss stayed at 0/)]);
  });

  test('when the firings are used up it gives what it has', async () => {
    const solution = await simulate(queue(0.5, 1, 3), { precision: 1e-5, ...SHORT });
    expect(solution.warnings).toEqual([expect.stringMatching(/used up its firings.*0.001 % was wanted/)]);
    expect(solution.explanation.simulation.firings).toBeLessThan(1.05e6);
    expectNear(solution.transitions.get('serve'), 7 / 15);
  });

  test('they are published as they narrow, and a run can be cancelled', async () => {
    const context = freshContext();
    const widths = [];
    const publish = ({ transitions, insteadOfExact }) => {
      expect(insteadOfExact.code).toBe('not-applicable');
      if (widths.push(transitions.get('serve').upper - transitions.get('serve').lower) === 5) context.task.cancel();
    };
    await expect(solveNet(open(0.5, uniform(0, 1)), { precision: 1e-4 }, { ...context, publish })).rejects.toThrow(
      Cancelled,
    );
    expect(widths[4]).toBeLessThan(widths[0] / 3);
  });

  test('a seed gives the same numbers with any helpers', async () => {
    const transitions = {
      go: ['a -> b', erlang(2, 3, { servers: 2, memory: 'age' })],
      back: ['b -> a', exp('#b')],
      reset: ['a b -> 2*b', fixed(1)],
    };
    const net = netOf({ places: { a: 4 }, transitions, measures: { flow: 'X{go}', full: 'T{#b == 4}' } });
    let helped = 0;
    // Each job gets a helper that has done no other; some are lost.
    const start = (_, job) => {
      const answer = job.stream[2] === 1 ? Promise.resolve() : simulation.work(structuredClone(job), freshContext());
      return { answer: answer.finally(() => helped++), cancel() {} };
    };
    const question = { seed: 5, precision: 0.001, maxFirings: 1.3e6 };
    const alone = await simulate(net, question);
    expect(await simulate(net, question, { ...freshContext(), farm: { width: 3, start } })).toEqual(alone);
    expect(helped).toBeGreaterThan(5);
    expect((await simulate(net, { seed: 6, precision: 0.1 })).measures).not.toEqual(
      (await simulate(net, { seed: 7, precision: 0.1 })).measures,
    );
  });
});
