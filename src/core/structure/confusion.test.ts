import { expect, test } from 'vitest';
import { Task } from '../task.ts';
import { immediate } from '../testing/nets.ts';
import { findConfusion, immediatesOf } from './confusion.ts';
import { stateEquationOf } from './stateEquation.ts';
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
