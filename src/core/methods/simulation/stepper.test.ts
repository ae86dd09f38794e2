import { expect, test } from 'vitest';
import { requireModel } from '../../net/compile.ts';
import { fixed, uniform } from '../../testing/delays.ts';
import { exp, immediate, netOf, queue } from '../../testing/nets.ts';
import { Stepper } from './stepper.ts';

/** The first firings, as "name@time". */
function firings(spec, count, seed = 1) {
  const model = requireModel(netOf(spec));
  const stepper = new Stepper(model, seed);
  const steps = Array.from({ length: count }, () => stepper.step());
  return steps.flatMap((step) =>
    step ? `${model.transitions[step.transition].name}@${Number(step.time.toFixed(6))}` : [],
  );
}

test('equal delays that differ by rounding are ordered by priority', () => {
  const race = (priority) => ({
    places: { a: 1, prize: 1 },
    transitions: {
      one: ['a -> b', fixed(0.1)],
      two: ['b prize ->', fixed(0.2, { priority })],
      whole: ['prize ->', fixed(0.3, { priority: 2 })],
    },
  });
  expect(firings(race(3), 3)).toEqual(['one@0.1', 'two@0.3']);
  expect(firings(race(1), 3)).toEqual(['one@0.1', 'whole@0.3']);
});

test.each([1, 3])('so are 100,000 short delays and one long one, with priority %i', (priority) => {
  const transitions = {
    tick: ['go -> go n', fixed(0.001, { priority })],
    stop: ['go ->', fixed(100, { priority: 2 })],
  };
  const stepper = new Stepper(requireModel(netOf({ places: { go: 1 }, transitions })), 1);
  stepper.advanceTo(200);
  expect(stepper.marking[1]).toBe(priority > 2 ? 100_000 : 99_999);
});

test('clocks of equal priority that end together are drawn by weight, each for itself', () => {
  const transitions = { pair: ['a ->', fixed(1, { servers: 2 })], heavy: ['b ->', fixed(1, { weight: '3 * #a' })] };
  const firsts = Array.from({ length: 600 }, (_, seed) => firings({ places: { a: 2, b: 1 }, transitions }, 1, seed)[0]);
  expect(firsts.filter((first) => first === 'heavy@1').length / 600).toBeCloseTo(0.75, 1);
});

test.each([
  ['enabling', 6],
  ['repeat', 6],
  ['age', 5],
  ['resample', 7.5],
])('with %s memory a job of 3 that is stopped from 1 to 3 ends at %d', (memory, end) => {
  const transitions = {
    job: ['work !down ->', fixed(3, { memory })],
    fail: ['up -> down', fixed(1)],
    fix: ['down ->', fixed(2)],
    other: ['spare ->', fixed(4.5)],
  };
  expect(firings({ places: { work: 1, up: 1, spare: 1 }, transitions }, 4).at(-1)).toBe(`job@${end}`);
});

test('a clock is forgotten in a vanishing marking, and the newest is dropped first', () => {
  const transitions = {
    job: ['work ->', fixed(5, { servers: 'infinite' })],
    add: ['a -> work b', fixed(1)],
    borrow: ['b work -> c', fixed(1)],
    giveBack: ['c -> work', immediate()],
  };
  expect(firings({ places: { work: 1, a: 1 }, transitions }, 9)).toEqual([
    'add@1',
    'borrow@2',
    'giveBack@2',
    'job@5',
    'job@7',
  ]);
});

test('a three-phase firing holds its tokens from its start to its end', () => {
  const net = netOf({ firing: 'three-phase', places: { a: 2 }, transitions: { go: ['a -> b', fixed(2)] } });
  const stepper = new Stepper(requireModel(net), 1);
  expect(stepper.step()).toEqual({ transition: 0, phase: 'start', time: 0 });
  stepper.advanceTo(1);
  expect([stepper.clock, [...stepper.marking], [...stepper.state], stepper.nextTime()]).toEqual([
    1,
    [0, 0],
    [0, 0, 2],
    2,
  ]);
  expect([stepper.step(1.5), stepper.step()]).toEqual([undefined, { transition: 0, phase: 'end', time: 2 }]);
  expect([stepper.step()?.time, stepper.step(), stepper.nextTime()]).toEqual([2, undefined, Infinity]);
});

test('pauses do not change a run', () => {
  const transitions = { go: ['a -> b', exp(2)], back: ['b -> a', uniform(0, 2, { servers: 2 })] };
  const [straight, paused] = [0, 1].map(() => new Stepper(requireModel(netOf({ places: { a: 3 }, transitions })), 4));
  for (let time = 0; time < 100; time += 0.07) paused.advanceTo(time) && paused.averages();
  for (const stepper of [straight, paused]) stepper.advanceTo(100);
  expect([paused.marking, paused.nextTime()]).toEqual([straight.marking, straight.nextTime()]);
  expect(paused.averages().tokens[0]).toBeCloseTo(straight.averages().tokens[0], 10);
});

test('running averages approach the exact values', () => {
  const stepper = new Stepper(requireModel(queue(0.5, 1, 2, { response: 'E{#queue} / X{serve}' })), 1);
  stepper.advanceTo(300_000);
  const close = (...values) => values.map((value) => expect.closeTo(value, 2));
  expect(stepper.averages()).toEqual({
    tokens: close(10 / 7, 4 / 7),
    throughputs: close(3 / 7, 3 / 7),
    utilisations: close(6 / 7, 3 / 7),
    measures: [expect.closeTo(4 / 3, 1)],
  });
});
