import { expect, test } from 'vitest';
import { requireModel } from '../../net/compile.ts';
import { exp, freshContext, netOf } from '../../testing/nets.ts';
import { settlingTime } from './horizon.ts';

// A token decays as exp(−rate · t), which falls to 2 % at 3.9 / rate.
test.each([
  ['fast', 0.005],
  ['slow', 50],
])('the %s place settles by %d', async (name, time) => {
  const net = netOf({
    places: { fast: 1, slow: 1 },
    transitions: { a: ['fast ->', exp(1000)], b: ['slow ->', exp(0.1)] },
  });
  expect(await settlingTime(requireModel(net), [{ kind: 'place', name }], {}, freshContext())).toBe(time);
});
