import { expect, test } from 'vitest';
import { meanOf, varianceOf } from '../../../../core/net/delays/moments.ts';
import { emptyNet } from '../../../../core/net/schema.ts';
import { boundDelay } from './bound.ts';
import { DELAY_NAMES } from './delayTypes.ts';
import { withoutStage, withStages } from './stages.ts';
import { switchType } from './switchType.ts';

const netWith = (value) => ({ ...emptyNet(), parameters: [{ name: 'mu', value }] });
const net = netWith(3);
const timedTypes = Object.keys(DELAY_NAMES).filter((type) => type !== 'immediate');
const mean = (delay, within = net) => meanOf(boundDelay(delay, within));

test.each([3, 'mu', '2*mu - 3', '1/(1/mu)'])('any two switches of type keep the mean of the rate %s', (rate) => {
  for (const first of timedTypes) {
    const between = switchType(first, [{ type: 'exponential', rate }], net);
    for (const second of timedTypes) expect(mean(switchType(second, [between], net))).toBeCloseTo(1 / 3, 12);
  }
});

test('a parameter keeps its hold through a run of switches', () => {
  const history = [{ type: 'exponential', rate: 'mu' }];
  for (const type of ['immediate', ...timedTypes.slice(1)]) history.unshift(switchType(type, history, net));
  for (const delay of history.filter(({ type }) => type !== 'immediate')) {
    expect(mean(delay, netWith(8))).toBeCloseTo(1 / 8, 12);
  }
});

test('an earlier delay comes back only while the mean is the same', () => {
  const erlang = { type: 'erlang', stages: 5, rate: 10 };
  expect(switchType('erlang', [{ type: 'deterministic', value: 0.5 }, erlang], net)).toBe(erlang);
  expect(mean(switchType('erlang', [{ type: 'deterministic', value: 4 }, erlang], net))).toBe(4);
  const marked = { type: 'exponential', rate: '#queue' };
  expect(switchType('exponential', [{ type: 'deterministic', value: 1 }, marked], net)).toBe(marked);
});

test('stages are written out, added and removed without a fault', () => {
  const written = switchType('phase-type', [{ type: 'erlang', stages: 3, rate: 'mu' }], net);
  expect(varianceOf(boundDelay(written, net))).toBeCloseTo(3 / 9, 12);
  expect(mean(withStages(written, 4))).toBeCloseTo(1, 12);
  expect(mean(withoutStage(written, 0))).toBeCloseTo(2 / 3, 12);
});
