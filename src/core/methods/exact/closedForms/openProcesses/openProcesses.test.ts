import { expect, test } from 'vitest';
import { erlang } from '../../../../testing/delays.ts';
import { exp, immediate, netOf, solveNet } from '../../../../testing/nets.ts';
import { objectionsOf, outcomeOf } from '../testing/agreement.ts';
import { processesTrial, tally } from '../testing/trials.ts';

const method = { method: 'open-processes' };
const near = (value) => expect.closeTo(value, 13);
const figure1 = (changes = {}, places = {}) => ({
  places: { p12: 1, p21: 1, p31: 1, ...places },
  transitions: {
    t11: ['p12 -> p11 b1', exp(1)],
    t12: ['p11 -> p12 b2', exp(2)],
    t21: ['p21 b2 -> p22', exp(1.5)],
    t22: ['p21 b2 -> p22', exp(0.5)],
    t23: ['p22 -> p21 b3', exp(4)],
    t31: ['p31 b1 -> p32', exp(3)],
    t32: ['p32 b3 -> p31', exp(2)],
    ...changes,
  },
  measures: { either: 'P{#p31 + #p32 == 1}', sum: 'E{#p11 + 3 * #p22}', waiting: 'E{#p31}', stock: 'E{#b1}' },
});

test('generated systems agree with the rank of their incidence matrix, and with their chain cut far out', async () => {
  const kinds = await tally(processesTrial, 70);
  for (const kind of ['agrees', 'unstable', 'never stable']) expect(kinds[kind]).toBeGreaterThan(2);
}, 60_000);

test('figure 1 gives equations 3 to 8, and only what they fix', async () => {
  const { method, places, transitions, measures, explanation } = await solveNet(netOf(figure1()));
  const values = (results) => Object.fromEntries([...results].map(([name, { value }]) => [name, value]));
  expect(method).toBe('open-processes');
  expect(values(places)).toEqual({ p11: near(1 / 3), p12: near(2 / 3), p21: near(5 / 6), p22: near(1 / 6) });
  expect(values(transitions)).toMatchObject({ t11: near(2 / 3), t21: near(1 / 2), t22: near(1 / 6), t32: near(2 / 3) });
  expect(values(measures)).toEqual({ either: 1, sum: near(5 / 6), waiting: undefined, stock: undefined });
  expect(explanation.openProcesses).toMatchObject({
    buffers: [
      { place: 'b1', from: 0, to: 2, inflow: near(2 / 3), capacity: near(6 / 5), margin: near(8 / 15) },
      { place: 'b2', from: 0, to: 1, inflow: near(2 / 3), capacity: near(4 / 3) },
      { place: 'b3', from: 1, to: 2 },
    ],
    reductions: [{ buffer: 'b3', leader: 'b1', through: ['b2'], slip: undefined }],
  });
});

test.each([
  ['a slow machine', { t23: ['p22 -> p21 b3', exp(0.5)] }, /b2 receives 0\.6667 .* can take 0\.4000/, ['b2']],
  ['a margin of 0', { t23: ['p22 -> p21 b3', exp(1)] }, /unstable/, ['b2']],
  ['an inconsistent net', { t23: ['p22 -> p21 2*b3', exp(4)] }, /No rates.*not consistent/, ['b1', 'b3']],
  ['a choice in the middle', { t22: ['p21 b2 -> p21', exp(1)] }, /No rates.*paced by/, ['b1', 'b3']],
  ['a choice at the source', { t13: ['p11 -> p12', exp(1)] }, /No rates.*filled ever further/, ['b1', 'b3']],
  ['a choice at the end', { t33: ['p32 b3 -> p32', exp(1)] }, /No rates.*not emptied in step/, ['b1', 'b3']],
])('%s is not ergodic', async (_, changes, message, nodes) => {
  const failure = await outcomeOf(netOf(figure1(changes)), method);
  expect(failure).toEqual({ code: 'not-ergodic', message: expect.stringMatching(message), nodes });
});

test.each([
  ['a choice that a buffer sways', { t22: ['p21 -> p22', exp(1)] }, {}, 't22'],
  ['a buffer on a circuit', { t32: ['p32 b3 -> p31 back', exp(2)], t11: ['p12 back -> p11 b1', exp(1)] }, {}, 't11'],
  ['a machine with two tokens', {}, { p21: 2 }, 'p21'],
  ['a buffer with a capacity', {}, { b2: { capacity: 5 } }, 'b2'],
  ['a rate that reads a buffer', { t12: ['p11 -> p12 b2', exp('1 + #b2')] }, {}, 't12'],
  ['an inhibitor arc', { t11: ['p12 !9*b1 -> p11 b1', exp(1)] }, {}, 't11'],
  ['an Erlang delay', { t21: ['p21 b2 -> p22', erlang(2, 1)] }, {}, 't21'],
  ['a repeated delay', { t21: ['p21 b2 -> p22', exp(1, { memory: 'repeat' })] }, {}, 't21'],
  ['a rival that never fires', { t21: ['p21 b2 -> p22', immediate()] }, {}, 't22'],
])('refuses %s', async (_, changes, places, node) => {
  expect((await objectionsOf('open-processes', figure1(changes, places))).flatMap(({ nodes }) => nodes)).toContain(
    node,
  );
});
