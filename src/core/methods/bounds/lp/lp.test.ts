import { expect, test } from 'vitest';
import { expectClose } from '../../../testing/close.ts';
import { exp, immediate, netOf, queue, solveNet } from '../../../testing/nets.ts';
import { expectEncloses } from '../testing/enclose.ts';
import { fixed, mean, ring } from '../testing/paperNets.ts';

const bound = (net) => solveNet(net, { method: 'bounds-lp' });

test('infinite servers in a ring are solved exactly, whatever the delays and their sizes', async () => {
  const { transitions, places } = await bound(ring(6, [fixed(1e-7, { servers: 'infinite' }), mean(2e5), mean(3)]));
  for (const side of ['lower', 'upper']) {
    expectClose(transitions.get('s0')[side], 6 / (2e5 + 3 + 1e-7));
    expectClose(places.get('q2')[side], 18 / (2e5 + 3 + 1e-7), 1e-6);
  }
});

test('a bounded queue is bounded from both sides, and the binding constraints are named', async () => {
  const { transitions, explanation } = await bound(queue(0.8, 1, 5));
  expectClose(transitions.get('serve').upper, 0.8);
  expectClose(transitions.get('serve').lower, 1 / (1 / 0.8 + 1));
  const { constraints, transitions: binding } = explanation['bounds-lp'];
  const proof = binding.get('serve').upper.map((index) => constraints[index]);
  expect(proof).toContainEqual(expect.objectContaining({ kind: 'servers', nodes: ['arrive'] }));
});

test('an open queue keeps its flow only when it is stable', async () => {
  const open = (rate) => netOf({ transitions: { arrive: ['-> queue', exp(rate)], serve: ['queue ->', exp(1)] } });
  const [stable, unstable] = [await bound(open(0.8)), await bound(open(3))];
  expectClose(stable.transitions.get('serve').lower, 0.8);
  expect([stable.places.get('queue').upper, stable.warnings]).toEqual([undefined, []]);
  expectClose(unstable.transitions.get('arrive').lower, 3);
  expectClose(unstable.transitions.get('serve').upper, 1);
  expect(unstable.warnings[0]).toMatch(/queue/);
});

test('a pre-empted hyperexponential clock may fire far more often than once a mean delay', async () => {
  const delay = { type: 'hyperexponential', probabilities: [0.9, 0.1], rates: [100, 0.01] };
  const interrupted = (memory) =>
    netOf({
      places: { up: 1 },
      transitions: {
        work: ['up -> up', { delay, memory }],
        fail: ['up -> down', exp(50)],
        mend: ['down -> up', immediate()],
      },
    });
  // A renewal argument: each try ends with a firing with probability p, and lasts `time` on average.
  const [p, time] = [0.9 * (100 / 150) + 0.1 * (0.01 / 50.01), 0.9 / 150 + 0.1 / 50.01];
  expect((await bound(interrupted('enabling'))).transitions.get('work').upper).toBeGreaterThan(p / time);
  expectClose((await bound(interrupted('age'))).transitions.get('work').upper, 1 / 10.009);
});

test('a net with several fates is bounded over all of them', async () => {
  const net = netOf({
    places: { start: 1 },
    transitions: { left: ['start -> a', exp(1)], right: ['start -> dead', exp(3)], spin: ['a -> a', exp(2)] },
  });
  const bounds = await bound(net);
  expectEncloses(bounds, await solveNet(net, { method: 'ctmc' }), 'two fates');
  expectClose(bounds.transitions.get('left').upper, 0, 0, 1e-12);
  expectClose(bounds.transitions.get('spin').upper, 2);
});

test('a possible timeless trap is named', async () => {
  const net = netOf({
    places: { a: 1 },
    transitions: { ping: ['a -> b', immediate()], pong: ['b -> a', immediate()] },
  });
  expect((await bound(net)).warnings[0]).toMatch(/ping and pong/);
});
