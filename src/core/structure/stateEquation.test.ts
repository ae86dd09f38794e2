import { expect, test } from 'vitest';
import { requireModel } from '../net/compile.ts';
import { solveLinearProgram } from '../numerics/lp/linearProgram.ts';
import { Task } from '../task.ts';
import { exp } from '../testing/nets.ts';
import { randomGspn } from '../testing/randomNets.ts';
import { algebraOf } from './algebra.ts';
import { incidence } from './ptNet.ts';
import { demandsOf, implicitPlaces, placeBounds, stateEquationOf } from './stateEquation.ts';
import { denseIncidence, enables, forAll, range, reach } from './testing/bruteForce.ts';
import { modelOf, randomPtNet } from './testing/ptNets.ts';

const task = new Task();
const equationOf = (net) => ({ marking: net.marking, effects: incidence(net) });

/** The extreme of one place under the state equation, by GLPK. */
async function extreme(net, direction, p, least = new Map()) {
  const rows = denseIncidence(net);
  const constraints = rows.map((row, q) => ({
    terms: [...row.entries()],
    lower: (least.get(q) ?? 0) - net.marking[q],
  }));
  const objective = [...rows[p].entries()];
  const { status, value } = await solveLinearProgram({ direction, variables: net.pre.length, objective, constraints });
  return { optimal: net.marking[p] + value, unbounded: Infinity, infeasible: Infinity }[status];
}

test('bounds are those of the linear program, and hold in every reachable marking', async () => {
  const check = async (net) => {
    const bounds = (await placeBounds(equationOf(net), task)).map((bound) =>
      bound === 'none' ? Infinity : Number(bound),
    );
    for (const [p, bound] of bounds.entries())
      expect(bound).toBe(Math.floor((await extreme(net, 'maximise', p)) + 1e-7));
    expect(reach(net).markings.filter((marking) => marking.some((tokens, p) => tokens > bounds[p]))).toEqual([]);
    const { unbounded, unconserved } = await algebraOf(net, task);
    expect(unbounded).toEqual(range(bounds.length).filter((p) => bounds[p] === Infinity));
    return unbounded.length ? 'unbounded' : unconserved.length ? 'only bounded' : 'conservative';
  };
  await forAll(randomPtNet, 300, check, ['unbounded', 'only bounded', 'conservative']);
});

test('implicit places are those of the linear program, and never hold a transition back alone', async () => {
  await forAll(randomPtNet, 300, async (net) => {
    const { items, complete } = await implicitPlaces(equationOf(net), { needs: net.pre, watched: [] }, task);
    const { markings } = reach(net);
    expect(complete).toBe(true);
    for (const p of net.places.keys()) {
      let isProved = true;
      for (const taken of net.pre.filter((arcs) => arcs.has(p))) {
        const others = new Map([...taken].filter(([q]) => q !== p));
        isProved &&= (await extreme(net, 'minimise', p, others)) > taken.get(p) - 1 + 1e-7;
        if (items.includes(p)) expect(markings.filter((m) => enables(m, others) && !enables(m, taken))).toEqual([]);
      }
      expect(items.includes(p)).toBe(isProved);
    }
  });
});

test('bounds hold under marking-dependent arcs', async () => {
  const copying = modelOf({ a: 3, go: 1 }, { copy: 'go -> #a*b' });
  expect(await placeBounds(stateEquationOf(copying), task)).toEqual([3n, 1n, 'none']);
  // These nets only move tokens, so no place can have more than all of them.
  await forAll(randomGspn, 50, async (net) => {
    const model = requireModel(net);
    const total = model.places.reduce((sum, { tokens }) => sum + tokens, 0);
    for (const [p, bound] of (await placeBounds(stateEquationOf(model), task)).entries()) {
      expect(bound >= model.places[p].tokens && bound <= total).toBe(true);
    }
  });
});

test('a place that a guard or an inhibitor arc reads is not implicit', async () => {
  const implicitIn = async (watcher) => {
    const model = modelOf({ a: 1, twin: 1 }, { t: 'a twin -> b', u: 'b -> a twin', watcher });
    return (await implicitPlaces(stateEquationOf(model), demandsOf(model), task)).items;
  };
  expect(await implicitIn('b -> b')).toEqual([0, 1]);
  expect(await implicitIn('!twin ->')).toEqual([0]);
  expect(await implicitIn(['->', exp(1, { guard: '#a > 0' })])).toEqual([1]);
});
