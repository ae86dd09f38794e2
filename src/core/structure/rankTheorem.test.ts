import { expect, test } from 'vitest';
import { Task } from '../task.ts';
import { algebraOf } from './algebra.ts';
import { rankTheorem } from './rankTheorem.ts';
import { forAll, isLiveAndBounded, reach } from './testing/bruteForce.ts';
import { plainNet, randomFreeChoice } from './testing/ptNets.ts';

const task = new Task();
const judge = async (net) => rankTheorem(net, await algebraOf(net, task), task);

test('the verdict is that of the reachability graph', async () => {
  const check = async (net) => {
    const { outcome } = await judge(net);
    const full = { ...net, marking: net.marking.map(() => 1) };
    // A bounded net may be too large for the brute force.
    if (outcome !== 'ill-formed' && ![net, full].every((one) => reach(one, 600).complete)) return 'large';
    expect(isLiveAndBounded(net)).toBe(outcome === 'live-and-bounded');
    expect(isLiveAndBounded(full)).toBe(outcome !== 'ill-formed');
    return outcome;
  };
  await forAll(randomFreeChoice, 400, check, ['live-and-bounded', 'not-live', 'ill-formed']);
});

test('two free choices that must agree fail on the rank alone', async () => {
  const choices = { a1: 'a -> x1', a2: 'a -> x2', b1: 'b -> y1', b2: 'b -> y2' };
  const net = plainNet({ a: 1, b: 1 }, { ...choices, j1: 'x1 y1 -> a b', j2: 'x2 y2 -> a b' });
  expect(await judge(net)).toMatchObject({ outcome: 'ill-formed', breaches: [{ reason: 'Rank 4 instead of 3' }] });
});

test('it says nothing of other nets', async () => {
  expect((await judge(plainNet({}, { t: 'a b -> c', u: 'a -> c' }))).outcome).toBe('not-free-choice');
});
