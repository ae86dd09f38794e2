import { expect, test } from 'vitest';
import { expectClose } from '../../testing/close.ts';
import { netOf } from '../../testing/nets.ts';
import { requireModel } from '../compile.ts';
import { meanOf, varianceOf } from './moments.ts';

const bound = (delay) => requireModel(netOf({ transitions: { t: ['p -> p', { delay }] } })).transitions[0].delay;
const withFeedback = [
  [-2, 2],
  [1, -2],
];

test.each([
  [{ type: 'immediate' }, 0, 0],
  [{ type: 'exponential', rate: 4 }, 0.25, 0.0625],
  [{ type: 'exponential', rate: 0 }, Infinity, Infinity],
  [{ type: 'deterministic', value: 3 }, 3, 0],
  [{ type: 'erlang', stages: 3, rate: 2 }, 1.5, 0.75],
  [{ type: 'gamma', shape: 0.5, rate: 2 }, 0.25, 0.125],
  [{ type: 'hyperexponential', probabilities: [0.5, 0.5], rates: [1, 0.5] }, 1.5, 2.75],
  // A geometric number of rounds (mean 2, variance 2), each of mean 1 and variance 1/2.
  [{ type: 'phase-type', initial: [1, 0], generator: withFeedback }, 2, 3],
  [{ type: 'uniform', min: 1, max: 7 }, 4, 3],
  [{ type: 'normal', mean: 0, sd: 1 }, Math.sqrt(2 / Math.PI), 1 - 2 / Math.PI],
  [{ type: 'normal', mean: 1, sd: 1 }, 1.2875999709391783, 0.6296862857766055],
  [{ type: 'normal', mean: 50, sd: 2 }, 50, 4],
  [{ type: 'lognormal', mu: 0, sigma: 1 }, Math.sqrt(Math.E), Math.E * (Math.E - 1)],
  [{ type: 'weibull', shape: 2, scale: 2 }, Math.sqrt(Math.PI), 4 - Math.PI],
  [{ type: 'weibull', shape: 0.5, scale: 1 }, 2, 20],
])('the moments of %j', (delay, mean, variance) => {
  expectClose(meanOf(bound(delay)), mean, 1e-12);
  expectClose(varianceOf(bound(delay)), variance, 1e-12);
});

test('a rate that reads the marking has no mean', () => {
  expect(meanOf(bound({ type: 'exponential', rate: '#p' }))).toBeNaN();
});
