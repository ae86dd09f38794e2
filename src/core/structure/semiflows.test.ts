import { expect, test } from 'vitest';
import { Task } from '../task.ts';
import { algebraOf } from './algebra.ts';
import { pSemiflows, tSemiflows } from './semiflows.ts';
import { minimalSiphons, minimalTraps } from './siphons.ts';
import { summariseStructure } from './summary.ts';
import { denseIncidence, forAll, kernel, minimalOf, minimalSupports, range, subsets } from './testing/bruteForce.ts';
import { forkJoinRing, modelOf, plainNet, randomPtNet } from './testing/ptNets.ts';

const task = new Task();
const sorted = (sets) => sets.map((set) => [...set].join()).sort();
const columnsOf = (net) => net.transitions.map((_, t) => denseIncidence(net).map((row) => row[t]));
const gcd = (a, b) => (b ? gcd(b, a % b) : a);

function expectAnnuls(semiflow, rows) {
  const sums = rows[0].map((_, j) => [...semiflow].reduce((sum, [i, weight]) => sum + weight * rows[i][j], 0));
  expect(sums.filter(Boolean)).toEqual([]);
  expect(Math.min(...semiflow.values())).toBeGreaterThan(0);
  expect([...semiflow.values()].reduce(gcd)).toBe(1);
}

test('semiflows annul the incidence matrix and are minimal, none is missing, and the algebra agrees', async () => {
  const check = async (net) => {
    const algebra = await algebraOf(net, task);
    for (const [list, rows, uncovered] of [
      [pSemiflows, denseIncidence(net), algebra.unconserved],
      [tSemiflows, columnsOf(net), algebra.unrepeatable],
    ]) {
      const supports = minimalSupports(rows);
      const { items, complete } = await list(net, task);
      for (const semiflow of items) expectAnnuls(semiflow, rows);
      expect([sorted(items.map((semiflow) => semiflow.keys())), complete]).toEqual([sorted(supports), true]);
      expect(uncovered).toEqual(range(rows.length).filter((i) => !supports.flat().includes(i)));
      expect(algebra.rank).toBe(rows.length - kernel(rows).length);

      const cut = await list(net, task, { items: 100, steps: 15 });
      expect(items).toEqual(cut.complete ? cut.items : expect.arrayContaining(cut.items));
    }
    return [
      algebra.unconserved.length ? 'leaky' : 'conservative',
      algebra.unrepeatable.length ? 'one-way' : 'consistent',
    ];
  };
  await forAll(randomPtNet, 400, check, ['leaky', 'conservative', 'one-way', 'consistent']);
});

test('minimal siphons and traps are those of the definition', async () => {
  await forAll(randomPtNet, 500, async (net) => {
    for (const [list, from, to] of [
      [minimalSiphons, net.post, net.pre],
      [minimalTraps, net.pre, net.post],
    ]) {
      const touches = (set, arcs) => set.some((p) => arcs.has(p));
      const closed = subsets(net.places.length).filter(
        (set) => set.length && from.every((arcs, t) => !touches(set, arcs) || touches(set, to[t])),
      );
      const { items, complete } = await list(net, task);
      expect([sorted(items), complete]).toEqual([sorted(minimalOf(closed)), true]);
    }
  });
});

test('an enumeration that explodes stops, says so, and lists only right items', async () => {
  const whole = await pSemiflows(forkJoinRing(8), task);
  expect([whole.items.length, whole.complete]).toEqual([256, true]);
  const net = forkJoinRing(40);
  const allowance = { items: 300, steps: 1e7 };
  const [laws, siphons] = [await pSemiflows(net, task, allowance), await minimalSiphons(net, task, allowance)];
  for (const { items, complete } of [laws, siphons]) expect([items.length > 10, complete]).toEqual([true, false]);
  // A circuit takes one place of each stage.
  for (const circuit of [...laws.items.map((law) => [...law.keys()]), ...siphons.items]) {
    expect(circuit.map((p) => p >> 1)).toEqual(range(40));
  }
});

test('weights beyond the integers of floating point are left out, not rounded', async () => {
  const chain = (length) =>
    plainNet({}, Object.fromEntries(range(length).map((i) => [`t${i}`, `1001*p${i} -> p${i + 1}`])));
  expect([...(await pSemiflows(chain(5), task)).items[0].values()].at(-1)).toBe(1_005_010_010_005_001);
  expect(await pSemiflows(chain(6), task)).toEqual({ items: [], complete: false });
  expect((await algebraOf(chain(6), task)).unconserved).toEqual([]);
});

test('the summary keeps only the laws that marking-dependent arcs cannot break', async () => {
  const flows = { flush: '#a*a -> #a*b', back: 'b -> a', spill: '#c*c -> d', refill: 'd -> c' };
  const { pSemiflows: laws, partial, warnings } = await summariseStructure(modelOf({ a: 2, c: 2 }, flows), task);
  expect([laws, partial.pSemiflows]).toEqual([[{ a: 1, b: 1 }], true]);
  expect(warnings.join()).toContain('flush and spill');
});

test('the summary takes any name', async () => {
  const summary = await summariseStructure(modelOf({}, { t: '__proto__ -> 2*b', u: '2*b -> __proto__' }), task);
  expect(JSON.stringify(summary.pSemiflows)).toBe('[{"__proto__":2,"b":1}]');
});
