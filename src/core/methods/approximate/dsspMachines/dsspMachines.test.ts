import { expect, it } from 'vitest';
import { requireModel } from '../../../net/compile.ts';
import { expectClose } from '../../../testing/close.ts';
import { exp, freshContext, immediate, netOf, solveNet } from '../../../testing/nets.ts';
import { chainOf } from '../../stateSpace.ts';
import { generatedDssp } from '../testing/generatedNets.ts';

const method = 'dssp-machines';

async function markingsOn(net, names) {
  const { states } = await chainOf(requireModel(net), {}, freshContext());
  const places = names.map((name) => net.places.findIndex((place) => place.name === name));
  const project = (marking) => places.map((p) => marking[p]).join();
  return [...new Set(Array.from({ length: states.size }, (_, state) => project(states.markings.read(state))))].sort();
}

it.each([1, 2, 4, 5, 8])(
  'keeps the markings of the buffers and the whole machines, net %i',
  { timeout: 60_000 },
  async (seed) => {
    const net = generatedDssp(seed, 1);
    const { candidates: buffers, parts, skeleton } = (await solveNet(net, { method })).explanation[method];
    for (const { places, subsystem } of [...parts, { places: [], subsystem: skeleton }]) {
      const names = [...buffers, ...places];
      expect(await markingsOn(subsystem.net, names)).toEqual(await markingsOn(net, names));
    }
  },
);

it('takes immediate dealings with buffers, races that give, and a token that starts in hiding', async () => {
  const net = netOf({
    places: { b0: 2, A2: 1, B: 1, C: 1 },
    transitions: {
      takeA: ['A b0 -> A1', immediate()],
      workA: ['A1 -> A2', exp(2)],
      moreA: ['A2 -> A3', exp(3)],
      testA: ['A3 -> A4', exp(4)],
      left: ['A4 -> A b1', immediate(1)],
      right: ['A4 -> A b2', immediate(2)],
      takeB: ['B b1 -> B1', exp(3)],
      workB: ['B1 -> B2', exp(3)],
      redoB: ['B2 -> B1', exp(1)],
      giveB: ['B2 -> B b2', exp(2)],
      passC: ['C b2 -> C1 b0', exp(2)],
      restC: ['C1 -> C', exp(5)],
    },
  });
  const exact = await solveNet(net, { method: 'ctmc' });
  for (const cut of [undefined, ['b0', 'b2'], ['b0', 'b1', 'b2']]) {
    const { transitions } = await solveNet(net, { method, cut });
    for (const [name, { value }] of exact.transitions) expectClose(transitions.get(name).value, value, 0.02, 0, name);
  }
});
