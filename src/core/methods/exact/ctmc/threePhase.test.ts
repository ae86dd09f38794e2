import { expect, test } from 'vitest';
import { requireModel } from '../../../net/compile.ts';
import { sensitivity } from '../../../studies/sensitivity/sensitivity.ts';
import { expectClose } from '../../../testing/close.ts';
import { erlang } from '../../../testing/delays.ts';
import { exp, freshContext, immediate, netOf, solveNet } from '../../../testing/nets.ts';

const ctmc = { method: 'ctmc' };
const threePhase = (parts) => netOf({ firing: 'three-phase', ...parts });

/** Zuberek's figure 1. */
const priority = (n, short = 0.75) =>
  threePhase({
    parameters: { short },
    places: { p1: 1, p2: n, p3: 0, p4: n, p5: 0 },
    transitions: {
      t1: ['p3 -> p2', exp(1)],
      t2: ['p1 p2 -> p1 p3', exp(2)],
      t3: ['p1 p4 !p2 -> p1 p5', exp(2, { weight: '1 - short' })],
      t4: ['p1 p4 !p2 -> p1 p5', exp(5, { weight: 'short' })],
      t5: ['p5 -> p4', exp(2)],
    },
  });

test('Zuberek’s tables 1 and 2', async () => {
  const rows = (await solveNet(priority(1), ctmc)).explanation.stateTable;
  const nameOf = ({ marking, firings }) => `${[...marking.keys()]}|${[...firings.keys()]}`;
  const printed = [
    ['p4|t2', 0.5, 0.155, { 2: 0.75, 3: 0.25 }],
    ['|t1,t4', 0.167, 0.136, { 4: 0.167, 5: 0.833 }],
    ['|t1,t3', 0.333, 0.091, { 6: 0.333, 5: 0.667 }],
    ['p2|t4', 0.2, 0.027, { 7: 1 }],
    ['p1|t1,t5', 0.333, 0.391, { 7: 0.333, 2: 0.5, 3: 0.167 }],
    ['p2|t3', 0.5, 0.045, { 7: 1 }],
    ['|t2,t5', 0.25, 0.155, { 5: 0.5, 1: 0.5 }],
  ];
  const rounded = (value) => Number(value.toFixed(3));
  const numberOf = (row) => 1 + printed.findIndex(([name]) => name === nameOf(row));
  const found = rows
    .toSorted((a, b) => numberOf(a) - numberOf(b))
    .map((row) => [
      nameOf(row),
      rounded(row.sojourn),
      rounded(row.probability),
      Object.fromEntries(row.moves.map(({ to, probability }) => [numberOf(rows[to]), rounded(probability)])),
    ]);
  expect(found).toEqual(printed);
});

test('his utilisation, waiting and turnaround times for two jobs a class', async () => {
  const { states, places, transitions } = await solveNet(priority(2), ctmc);
  expect(states).toBe(19);
  expect([...transitions.keys()]).toEqual(['t1', 't2', 't3', 't4', 't5']);
  expect(1 - places.get('p1').value).toBeCloseTo(0.9, 3);
  expect(transitions.get('t2').utilisation).toBeCloseTo(0.537, 3);
  expect(places.get('p4').waitingTime).toBeCloseTo(0.74, 2);
  expect(places.get('p4').turnaroundTime).toBeCloseTo(1.515, 2);
  // The paper prints the reciprocal of class 1's throughput; a turnaround is thinking, waiting and service.
  expectClose(places.get('p2').turnaroundTime, 1 + places.get('p2').waitingTime + 0.5);
  expect(places.get('p2').waitingTime).toBeCloseTo(0.362, 3);
});

test('a choice follows the weights in three phases, and the rates in atomic firing', async () => {
  const parts = {
    places: { a: 3 },
    transitions: { slow: ['a -> a', exp(1, { weight: 3 })], fast: ['a -> a', exp(9)] },
  };
  const split = await solveNet(threePhase(parts), ctmc);
  expectClose(split.transitions.get('slow').value, (3 * 0.75) / (0.75 + 0.25 / 9));
  expectClose((await solveNet(netOf(parts), ctmc)).transitions.get('slow').value, 1);
  const atStart = await solveNet(threePhase(parts), { ...ctmc, time: 0 });
  expectClose(atStart.transitions.get('fast').utilisation, 1 - 0.75 ** 3);
});

test('immediate transitions go before starts, and phase-type firings are never interrupted', async () => {
  const net = threePhase({
    places: { a: 4 },
    transitions: {
      never: ['a -> a', exp(1)],
      route: ['a -> b', immediate(1, { priority: -5 })],
      work: ['b -> c', erlang(3, 2, { memory: 'resample' })],
      rest: ['c -> a', exp(2, { memory: 'repeat' })],
    },
  });
  const { transitions, states } = await solveNet(net, ctmc);
  expect(transitions.get('never').value).toBe(0);
  expectClose(transitions.get('route').value, 4 / 2);
  expectClose(transitions.get('work').busyServers, 3);
  expect(states).toBe(35);
});

test('a source runs one firing at a time, and room is kept for what a firing will give', async () => {
  const net = threePhase({
    places: { queue: { capacity: 2 }, server: 1 },
    transitions: { arrive: ['-> queue', exp(1)], serve: ['queue server -> server', exp(2)] },
  });
  // M/M/1/3.
  expectClose((await solveNet(net, ctmc)).transitions.get('serve').value, 1 - 1 / 15);
  const held = threePhase({
    places: { a: 5, b: { capacity: 2 } },
    transitions: { move: ['a -> b', exp(1)] },
  });
  expect((await solveNet(held, ctmc)).places.get('a').value).toBe(3);
});

test('a firing gives what its arcs read when it started', async () => {
  const batches = (self) =>
    threePhase({
      places: { a: 3, crew: 1 },
      transitions: { ship: [`#a*a ${self} -> #a*b ${self}`, exp(1, { guard: '#a > 0' })], back: ['b -> a', exp(1)] },
      measures: { first: 'T{#b == 3}' },
    });
  expectClose((await solveNet(batches('crew'), ctmc)).measures.get('first').value, 1);
  const unequal = threePhase({ places: { a: 2 }, transitions: { ship: ['a -> #a*b', exp(1)] } });
  await expect(solveNet(unequal, ctmc)).rejects.toMatchObject({ code: 'not-applicable', nodes: ['ship', 'b'] });
});

test('first passages see tokens arrive, but nothing between simultaneous starts', async () => {
  const net = threePhase({
    places: { a: 3 },
    transitions: { go: ['a -> b', exp(2)], on: ['b -> c', exp(1)] },
    measures: { between: 'F{#a == 1}', initial: 'F{#a == 3}', arrival: 'T{#b > 0}', end: 'F{deadlock && #c == 3}' },
  });
  const { measures, states } = await solveNet(net, ctmc);
  expect(states).toBe(10);
  expect(['between', 'initial', 'end'].map((name) => measures.get(name).value)).toEqual([0, 1, 1]);
  expectClose(measures.get('arrival').value, 1 / 6);
});

test('derivatives by a choice probability', async () => {
  const idle = async (short) => (await solveNet(priority(2, short), ctmc)).places.get('p1').value;
  const found = await sensitivity(requireModel(priority(2)), { kind: 'place', name: 'p1' }, {}, freshContext());
  const { derivative } = found.entries.find(({ name }) => name === 'short');
  expectClose(derivative, ((await idle(0.7501)) - (await idle(0.7499))) / 0.0002, 1e-6);
});
