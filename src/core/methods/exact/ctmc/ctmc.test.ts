import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withParameters } from '../../../net/compile.ts';
import { Cancelled, Task } from '../../../task.ts';
import { expectClose } from '../../../testing/close.ts';
import { denseChain, plainStates } from '../../../testing/denseChain.ts';
import { exp, freshContext, immediate, netOf, queue, solveNet } from '../../../testing/nets.ts';
import { randomGspn } from '../../../testing/randomNets.ts';

const ctmc = { method: 'ctmc' };
const refusal = (net, question = {}) =>
  solveNet(net, { ...ctmc, ...question }).then(
    () => undefined,
    (error) => error,
  );

describe('on random nets', () => {
  test('it agrees with a plain dense solver, and flows balance', async () => {
    const seen = { traps: 0, fates: 0, vanishing: 0 };
    const property = fc.asyncProperty(randomGspn, async (net) => {
      fc.pre(plainStates(net).length <= 60);
      const dense = denseChain(net);
      if (!dense) {
        seen.traps++;
        expect((await refusal(net)).code).toBe('timeless-trap');
        return;
      }
      const solution = await solveNet(net, ctmc);
      const distribution = dense.longRun();
      seen.fates += Number(solution.explanation.ctmc.terminalClasses > 1);
      seen.vanishing += Number(solution.explanation.ctmc.vanishingMarkings > 0);
      expect(solution.states).toBe(dense.states.filter((state) => !state.vanishing).length);
      for (const [name, { value }] of solution.transitions) {
        expectClose(value, dense.throughput(distribution, name), 1e-8, 1e-11, name);
      }
      for (const [name, { value }] of solution.places) {
        expectClose(
          value,
          dense.mean(distribution, (marking) => marking[name]),
          1e-8,
          1e-11,
          name,
        );
        const arcs = net.arcs.filter((arc) => arc.type === 'normal' && (arc.from === name || arc.to === name));
        if (arcs.some((arc) => typeof arc.multiplicity === 'string')) continue;
        const flow = (end) =>
          arcs.reduce((sum, arc) => sum + arc.multiplicity * (solution.transitions.get(arc[end])?.value ?? 0), 0);
        expectClose(flow('from'), flow('to'), 1e-9, 1e-13, `the flow into ${name}`);
      }
    });
    await fc.assert(property, { seed: 11, numRuns: 600 });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
  });

  test('new rates on a kept state graph give what a fresh run gives', async () => {
    const value = fc.constantFrom(0, 0.3, 7);
    const property = fc.asyncProperty(randomGspn, value, value, async (net, a, b) => {
      const context = freshContext();
      const outcome = (subject, where) => solveNet(subject, ctmc, where).catch((error) => error);
      await outcome(net, context);
      const changed = withParameters(net, new Map(Object.entries({ a, b })));
      const [kept, fresh] = [await outcome(changed, context), await outcome(changed, freshContext())];
      expect([kept.code, kept.states]).toEqual([fresh.code, fresh.states]);
      for (const [name, result] of fresh.transitions ?? [])
        expectClose(kept.transitions.get(name).value, result.value, 1e-8);
    });
    await fc.assert(property, { seed: 12, numRuns: 300 });
  });
});

describe('closed forms', () => {
  test.each([
    [0.8, 5],
    [1e-9, 8],
    [1e9, 8],
    [0.8, 100_000],
    [0.9999, 100_000],
    [1.25, 100_000],
  ])('M/M/1/K with load %d and room for %d', async (load, K) => {
    const solution = await solveNet(queue(load, 1, K, { loss: 'P{#free == 0}' }));
    const weights = Array.from({ length: K + 1 }, (_, n) => (load < 1 ? load ** n : load ** (n - K)));
    const total = weights.reduce((sum, weight) => sum + weight);
    const mean = weights.reduce((sum, weight, n) => sum + n * weight, 0) / total;
    const busy = weights.slice(1).reduce((sum, weight) => sum + weight) / total;
    expectClose(solution.measures.get('loss').value, weights[K] / total);
    expectClose(solution.places.get('queue').value, mean);
    expectClose(solution.places.get('queue').waitingTime, mean / busy);
    expectClose(solution.transitions.get('serve').utilisation, busy);
  });

  test('independent machines are binomial', async () => {
    const solution = await solveNet(
      netOf({
        places: { up: 3 },
        transitions: {
          fail: ['up -> down', exp(1, { servers: 'infinite' })],
          mend: ['down -> up', exp(3, { servers: 'infinite' })],
        },
      }),
    );
    const { tokens, probabilities } = solution.places.get('down').distribution;
    expect(tokens).toEqual([0, 1, 2, 3]);
    for (const [n, ways] of [27, 27, 9, 1].entries()) expectClose(probabilities[n], ways / 64);
    expectClose(solution.transitions.get('mend').busyServers, 0.75);
  });

  test("a long cycle of vanishing markings is the gambler's ruin", async () => {
    const playing = { guard: '#mine > 0 && #yours > 0' };
    const solution = await solveNet(
      netOf({
        places: { mine: 300, yours: 700 },
        transitions: { win: ['yours -> mine', immediate(1, playing)], lose: ['mine -> yours', immediate(1, playing)] },
        measures: { won: 'P{#yours == 0 && deadlock}' },
      }),
    );
    expectClose(solution.measures.get('won').value, 0.3);
    expect(solution.warnings[0]).toMatch(/2 terminal classes/);
  });

  test('huge token counts that take few values', async () => {
    const transitions = { go: ['400000000*a -> 400000000*b', exp(1)], back: ['400000000*b -> 400000000*a', exp(1)] };
    const { distribution } = (await solveNet(netOf({ places: { a: 8e8 }, transitions }))).places.get('b');
    expect(distribution.tokens).toEqual([0, 4e8, 8e8]);
  });
});

describe('refusals', () => {
  test('a timeless trap names its transitions', async () => {
    const transitions = { enter: ['s -> a', exp(1)], ping: ['a -> b', immediate()], pong: ['b -> a', immediate()] };
    expect(await refusal(netOf({ places: { s: 1 }, transitions }))).toMatchObject({
      code: 'timeless-trap',
      nodes: ['ping', 'pong'],
    });
  });

  test('an unbounded net names the growing place, also behind immediate transitions', async () => {
    const transitions = {
      arrive: ['-> queue', exp(1)],
      start: ['queue idle -> busy', immediate()],
      serve: ['busy -> idle', exp(2)],
    };
    expect(await refusal(netOf({ places: { idle: 1 }, transitions }))).toMatchObject({
      code: 'unbounded',
      nodes: ['queue'],
    });
  });

  test.each([
    ['an inhibitor arc', { arrive: ['!9*q -> q', exp(1)] }],
    ['a guard', { arrive: ['-> q', exp(1, { guard: '#q < 9' })] }],
    ['a rate that falls to 0', { arrive: ['-> q', exp('9 - #q')] }],
    ['an immediate transition', { arrive: ['-> q', exp(1)], clear: ['10*q ->', immediate()] }],
  ])('growth that %s stops is not called unbounded', async (_, transitions) => {
    expect((await solveNet(netOf({ transitions: { ...transitions, serve: ['q ->', exp(1)] } }), ctmc)).states).toBe(10);
  });

  test('growth that no covering proves stops at the limits', async () => {
    const net = netOf({ transitions: { arrive: ['-> q', exp(1, { guard: '#q < 1e8' })] } });
    expect((await refusal(net, { maxStates: 5000 })).message).toMatch(/more than 5,000 states/);
    expect((await refusal(net, { maxMemory: 2 ** 20 })).message).toMatch(/fit in 1 MB/);
  });

  test('a rate that goes wrong in some marking names the marking', async () => {
    const net = netOf({ places: { a: 2 }, transitions: { t: ['a -> b', exp('1 / (#a - 1)')] } });
    expect((await refusal(net)).message).toBe('The rate of t: with a = 1, b = 1, it divides by zero.');
  });

  test('a measure that divides by zero says so, and the rest stands', async () => {
    const { measures } = await solveNet(queue(0, 1, 3, { response: 'E{#queue} / X{serve}', idle: 'P{#queue == 0}' }));
    expect([...measures.values()]).toEqual([{ reason: 'E{#queue} / X{serve} divides by zero' }, { value: 1 }]);
  });

  test('a delay that is not exponential', async () => {
    const net = netOf({ transitions: { wait: ['a -> b', { delay: { type: 'uniform', min: 1, max: 2 } }] } });
    expect(await refusal(net)).toMatchObject({ code: 'not-applicable', nodes: ['wait'] });
  });
});

test('a run that was cancelled or met the limit goes on where it stopped', async () => {
  const net = queue(0.5, 1, 30_000);
  const { workspace } = freshContext();
  const task = new Task();
  task.cancel();
  await expect(solveNet(net, ctmc, { task, workspace })).rejects.toBeInstanceOf(Cancelled);
  await expect(solveNet(net, { ...ctmc, maxStates: 20_000 }, { task: new Task(), workspace })).rejects.toThrow(/limit/);
  const solution = await solveNet(net, ctmc, { task: new Task(), workspace });
  expect(solution.states).toBe(30_001);
  expectClose(solution.places.get('queue').value, 1);
});

test('a parameter that stalls a marking-dependent rate elsewhere changes the state graph', async () => {
  const context = freshContext();
  const transitions = { arrive: ['-> q', exp('max(0, n - #q)')], serve: ['q ->', exp(1)] };
  for (const n of [3, 6, 2])
    expect((await solveNet(netOf({ parameters: { n }, transitions }), ctmc, context)).states).toBe(n + 1);
});
