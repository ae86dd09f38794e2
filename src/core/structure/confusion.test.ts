import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Task } from '../task.ts';
import { immediate } from '../testing/nets.ts';
import { findConfusion, immediatesOf } from './confusion.ts';
import { conflictSets } from './graph.ts';
import { ptNetOf } from './ptNet.ts';
import { stateEquationOf } from './stateEquation.ts';
import { enables, forAll, range } from './testing/bruteForce.ts';
import { modelOf } from './testing/ptNets.ts';

const now = (flow, fields = {}) => [flow, immediate(1, fields)];

async function confusionIn(places, flows) {
  const model = modelOf(places, flows);
  const { items } = await findConfusion(immediatesOf(model), stateEquationOf(model), new Task());
  return items.map(({ first, rival, other, effect }) => `${other} ${effect} ${rival} against ${first}`);
}

const asymmetric = { t: now('a -> x'), u: now('a c -> y'), v: now('b -> c') };

test('a concurrent transition that brings a rival in', async () => {
  expect(await confusionIn({ a: 1, b: 1 }, asymmetric)).toEqual(['v enables u against t']);
  const guarded = { ...asymmetric, u: now('a -> y', { guard: '#c > 0' }) };
  expect(await confusionIn({ a: 1, b: 1 }, guarded)).toEqual(['v enables u against t']);
  const indirect = { ...asymmetric, v: now('b -> d'), relay: now('d -> c', { priority: 2 }) };
  expect(await confusionIn({ a: 1, b: 1 }, indirect)).toEqual(['v enables u against t']);
});

test('a concurrent transition that takes a rival out', async () => {
  const flows = { t: now('a -> x'), u: now('a b -> y'), v: now('b -> z') };
  expect(await confusionIn({ a: 1, b: 1 }, flows)).toEqual(['v disables u against t']);
});

test('priorities, delays, free choices and mutual exclusion leave none', async () => {
  for (const v of [now('b -> c', { priority: 2 }), now('b -> c', { priority: 0 }), 'b -> c']) {
    expect(await confusionIn({ a: 1, b: 1 }, { ...asymmetric, v })).toEqual([]);
  }
  expect(await confusionIn({ a: 1, b: 1 }, { t: now('a -> x'), u: now('a -> y'), v: now('b -> a') })).toEqual([]);
  expect(await confusionIn({ b: 1 }, { ...asymmetric, v: now('b -> a c') })).toEqual([]);
});

test('two transitions that set up a conflict of higher priority', async () => {
  const urgent = { priority: 2 };
  const flows = { t: now('a -> c'), v: now('b -> d'), h: now('c r -> x', urgent), k: now('d r -> y', urgent) };
  expect(await confusionIn({ a: 1, b: 1, r: 1 }, flows)).toEqual(['v enables k against h', 't enables h against k']);
});

/** The chance of each marking in which a net without circuits ends. */
function endings(net, priorities, weights, marking = net.marking, chance = 1, found = new Map()) {
  const enabled = range(weights.length).filter((t) => enables(marking, net.pre[t]));
  const firable = enabled.filter((t) => enabled.every((u) => priorities[u] <= priorities[t]));
  const total = firable.reduce((sum, t) => sum + weights[t], 0);
  for (const t of firable) {
    const next = marking.map((tokens, p) => tokens - (net.pre[t].get(p) ?? 0) + (net.post[t].get(p) ?? 0));
    endings(net, priorities, weights, next, (chance * weights[t]) / total, found);
  }
  return firable.length ? found : found.set(marking.join(), (found.get(marking.join()) ?? 0) + chance);
}

test('where the outcome depends on weights in different conflict sets, there is a warning', async () => {
  const step = fc.tuple(fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 2 }), fc.nat(2), fc.constantFrom(1, 1, 2));
  const check = async (steps) => {
    const flow = ([inputs, ahead, priority]) =>
      now(`${inputs.map((p) => `p${p}`).join(' ')} -> p${Math.max(...inputs) + 1 + ahead}`, { priority });
    const [places, flows] = [{ p0: 1, p1: 1, p2: 1 }, Object.fromEntries(steps.map((one, t) => [`t${t}`, flow(one)]))];
    const net = ptNetOf(modelOf(places, flows));
    const sets = conflictSets(net);
    const priorities = steps.map(([, , priority]) => priority);
    const [even, skewed] = [1, 3].map((base) => {
      const weights = steps.map((_, t) => base ** sets.findIndex(({ transitions }) => transitions.includes(t)));
      return endings(net, priorities, weights);
    });
    const depends = [...even].some(([marking, chance]) => Math.abs(chance - skewed.get(marking)) > 1e-9);
    const isWarned = (await confusionIn(places, flows)).length > 0;
    if (depends) expect(isWarned).toBe(true);
    return depends ? 'confused' : isWarned ? 'false alarm' : 'clear';
  };
  await forAll(fc.array(step, { minLength: 3, maxLength: 6 }), 1500, check, ['confused', 'clear']);
});
