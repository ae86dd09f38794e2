import { expect, test } from 'vitest';
import { requireModel } from '../../net/compile.ts';
import { expectClose } from '../../testing/close.ts';
import { randomLiveNet } from '../../testing/liveNets.ts';
import { exp, freshContext, immediate, netOf, solveNet } from '../../testing/nets.ts';
import { groundworkTable } from './groundworkTable.ts';
import { figure2, forkJoin, mean, ring } from './testing/paperNets.ts';

async function by(method, net) {
  const solution = await solveNet(net, { method });
  return { ...solution.transitions.get(net.transitions[0].name), ...solution.explanation[method], solution };
}

test.each([0.5, 0.2, 1e-9])('figure 2 gives equations 9, 17 and 18 at q = %f', async (q) => {
  const [s3, s4, s5, s6, s7] = [6, 8, 1, 1.5, 2];
  const net = figure2(q, [s3, s4, s5, s6, s7]);
  const [left, right, both] = [q * s3 + s6, (1 - q) * s4 + s5, q * s3 + (1 - q) * s4];
  const basic = await by('bounds-semiflow', net);
  expectClose(1 / basic.upper, Math.max(left, right) + s7);
  expectClose(1 / basic.lower, both + s5 + s6 + s7);
  expectClose(1 / (await by('bounds-implicit', net)).upper, Math.max(left, right, both) + s7);
  const { upper, circuits } = await by('bounds-circuits', net);
  expectClose(1 / upper, both + (1 - q) * s5 + q * s6 + s7, 1e-8);
  expectClose(
    circuits.reduce((sum, { times, delay }) => sum + times * delay, 0),
    1 / upper,
  );
});

test('the bottleneck moves with the rates, and names servers and capacities by their nodes', async () => {
  const bottleneck = async (net) => (await by('bounds-semiflow', net)).bottleneck;
  expect((await bottleneck(ring(9, [exp(1), exp(2)]))).places).toMatchObject([{ role: 'servers', node: 's0' }]);
  expect((await bottleneck(ring(9, [exp(3), exp(2)]))).transitions).toEqual(['s1']);
  const blocked = ring(9, [exp(1), exp(1), exp(1)]);
  Object.assign(blocked.places[1], { capacity: 1 });
  const { places, cycleTime } = await bottleneck(blocked);
  expect(places.map(({ role, node }) => `${role} ${node}`).sort()).toEqual(['capacity q1', 'place q1']);
  expect(cycleTime).toBe(2);
});

test('an implicit place that is drawn into the net changes nothing but the bound', async () => {
  const net = figure2(0.5, [6, 8, 1, 1.5, 2], mean);
  const { places, upper } = await by('bounds-implicit', net);
  const [{ name, tokens, producers, consumers }] = places;
  expect([tokens, [...producers.keys()].sort(), [...consumers.keys()]]).toEqual([0, ['t3', 't4'], ['t7']]);
  const arc = (from, to) => ({ from, to, multiplicity: 1, type: 'normal', points: [] });
  const arcs = [...net.arcs, arc('t3', name), arc('t4', name), arc(name, 't7')];
  const drawn = { ...net, places: [...net.places, { name, tokens }], arcs };
  expectClose((await by('ctmc', drawn)).value, (await by('ctmc', net)).value);
  expectClose((await by('bounds-semiflow', drawn)).upper, upper);
});

test.each([4, 150])('a ring of %i customers is its own queueing network', async (customers) => {
  const net = ring(customers, [exp(1), exp(0.25, { servers: 4 }), mean(30)]);
  const [exact, { upper, stations, curve }] = [await by('ctmc', net), await by('bounds-queueing', net)];
  expectClose(upper, exact.value, 1e-8);
  expect(curve.at(-1).customers).toBe(customers);
  expect(stations).toHaveLength(3);
  for (const { transitions, meanQueue } of stations) {
    expectClose(meanQueue, exact.solution.places.get(transitions[0].replace('s', 'q')).value, 1e-6);
  }
});

test('a fork and join reduces to equation 19', async () => {
  const longest = 6 - 1 / (1 + 1 / 2) - 1 / (1 + 1 / 3) - 1 / (1 / 2 + 1 / 3) + 1 / (1 + 1 / 2 + 1 / 3);
  expectClose((await by('bounds-reduction', forkJoin([1, 2, 3]))).lower, 1 / (1 + longest), 1e-12);
  expectClose((await by('bounds-reduction', forkJoin([1, 2, 3], 5))).lower, 5 / (1 + longest), 1e-12);
  const harmonic = Array.from({ length: 40 }, (_, i) => 1 / (i + 1)).reduce((a, b) => a + b);
  expectClose((await by('bounds-reduction', forkJoin(new Array(40).fill(1)))).lower, 1 / (1 + harmonic), 1e-12);
});

test('all five rules are used, and each reduced net is a net with the bound that its step states', async () => {
  const used = new Set();
  for (let seed = 0; seed < 30; seed++) {
    const net = randomLiveNet(seed, { choices: seed % 4 === 0, tokens: 1, steps: 5 });
    for (const [at, node] of [...net.places, ...net.transitions].entries()) Object.assign(node, { x: at, y: 0 });
    const { steps, lower } = await by('bounds-reduction', net);
    expectClose(1 / steps.at(-1).longestCycle, lower);
    for (const [at, { rule, nodes, made, net: reduced, longestCycle }] of steps.entries()) {
      used.add(rule);
      const nodesOf = ({ places, transitions }) => [...places, ...transitions];
      const namesOf = (some) => nodesOf(some).map(({ name }) => name);
      expect(nodesOf(reduced).every(({ x }) => Number.isFinite(x))).toBe(true);
      expect(namesOf(reduced)).toEqual(expect.arrayContaining(made));
      if (at > 0) expect(namesOf(steps[at - 1].net)).toEqual(expect.arrayContaining(nodes));
      if (seed % 4) expectClose((await by('bounds-semiflow', reduced)).longestCycle, longestCycle);
    }
  }
  expect([...used].sort()).toEqual(['added-immediate', 'fork-join', 'place-deletion', 'sequence', 'split', 'start']);
}, 60_000);

test('no bound depends on the order of the nodes', async () => {
  for (let seed = 0; seed < 12; seed++) {
    const net = randomLiveNet(seed, { choices: seed % 2 === 0 });
    const turned = { ...net, places: net.places.toReversed(), transitions: net.transitions.toReversed() };
    for (const method of ['bounds-implicit', 'bounds-queueing', 'bounds-reduction']) {
      const [a, b] = [await solveNet(net, { method }), await solveNet(turned, { method })];
      for (const side of ['lower', 'upper']) expectClose(a.transitions.get('t0')[side], b.transitions.get('t0')[side]);
    }
  }
}, 60_000);

test('the groundwork has visit ratios, demands and bounds, and enabling bounds for any net', async () => {
  const table = (net) => groundworkTable(requireModel(net), freshContext());
  const rework = netOf({
    places: { idle: 3 },
    transitions: {
      enter: ['idle -> busy', mean(2)],
      pass: ['busy -> idle', exp(3, { servers: 2 })],
      redo: ['busy -> busy', exp(1, { servers: 2 })],
    },
  });
  expect((await table(rework)).rows).toEqual([
    { name: 'enter', meanDelay: 2, visitRatio: 1, demand: 2, enablingBound: 3, livenessBound: 3 },
    { name: 'pass', meanDelay: 0.25, visitRatio: 1, demand: 0.25, enablingBound: 2, livenessBound: 2 },
    { name: 'redo', meanDelay: 0.25, visitRatio: 1 / 3, demand: 1 / 12, enablingBound: 2, livenessBound: 2 },
  ]);
  const pairing = netOf({
    places: { a: 5 },
    transitions: { move: ['a -> b', mean(1)], pair: ['a b -> 2*a', mean(1)], drop: ['b -> a', immediate()] },
  });
  const { rows, missing } = await table(pairing);
  expect(rows.map(({ enablingBound }) => enablingBound)).toEqual([5, 2, 5]);
  expect(missing[0].nodes).toContain('pair');
});
