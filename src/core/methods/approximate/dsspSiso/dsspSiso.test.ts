import { expect, it } from 'vitest';
import { expectClose } from '../../../testing/close.ts';
import { exp, netOf, solveNet } from '../../../testing/nets.ts';

const method = 'dssp-siso';

/** A splits a job in two, B packs six halves, C takes them one by one, D joins two in two steps, and E passes it on. */
const batches = (places) =>
  netOf({
    places,
    transitions: {
      takeA: ['A b0 -> A1', exp(3)],
      halfA: ['A1 -> A2 b1', exp(4)],
      restA: ['A2 -> A b1', exp(5)],
      takeB: ['B 6*b1 -> B1', exp(2)],
      giveB: ['B1 -> B 6*b2', exp(2)],
      passC: ['C b2 -> C b3', exp(4)],
      takeD: ['D b3 -> D1', exp(6)],
      moreD: ['D1 b3 -> D2', exp(6)],
      giveD: ['D2 -> D b4', exp(4)],
      passE: ['E b4 -> E b0', exp(3)],
    },
  });
const atRest = batches({ b0: 5, A: 1, B: 1, C: 1, D: 1, E: 1 });
const cut = ['b0', 'b3'];

it('keeps the gain and the resistance of the paths through a part', { timeout: 60_000 }, async () => {
  const { skeleton } = (await solveNet(atRest, { method, cut })).explanation[method];
  const arcs = skeleton.net.arcs.map(({ from, to, multiplicity }) => `${from} ${multiplicity} ${to}`);
  // Three firings of A let B fire once, and then C six times.
  expect(arcs).toEqual(expect.arrayContaining(['[A] 1 A→B', 'A→B 3 [B]', '[B] 6 B→C', 'B→C 1 [C]', 'b3 2 [D]']));
  expect(skeleton.net.transitions.find(({ name }) => name === '[B]').delay.type).toBe('immediate');
});

it('gives the same answer when machines start in the middle of their rounds', { timeout: 60_000 }, async () => {
  const exact = (await solveNet(atRest, { method: 'ctmc' })).transitions.get('passE').value;
  const underWay = batches({ b1: 1, b2: 1, A2: 1, B1: 1, C: 1, D1: 1, E: 1 });
  for (const places of [cut, ['b1', 'b4'], ['b1', 'b2'], undefined]) {
    const [first, second] = [
      await solveNet(atRest, { method, cut: places }),
      await solveNet(underWay, { method, cut: places }),
    ];
    expectClose(first.transitions.get('passE').value, exact, 0.03);
    if (places) expectClose(second.transitions.get('passE').value, first.transitions.get('passE').value, 1e-5);
  }
});
