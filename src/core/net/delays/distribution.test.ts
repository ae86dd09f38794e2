import { expect, test } from 'vitest';
import { expectClose } from '../../testing/close.ts';
import { looping } from '../../testing/delays.ts';
import { netOf } from '../../testing/nets.ts';
import { requireModel } from '../compile.ts';
import { distributionOf } from './distribution.ts';
import { fitPhases } from './fitPhases.ts';
import { meanOf, varianceOf } from './moments.ts';

const bound = (delay) => requireModel(netOf({ transitions: { t: ['a -> b', { delay }] } })).transitions[0].delay;

test.each([
  { type: 'exponential', rate: 2 },
  { type: 'erlang', stages: 40, rate: 30 },
  { type: 'hyperexponential', probabilities: [0.2, 0.8], rates: [1, 4] },
  looping().delay,
  { type: 'uniform', min: 0.5, max: 2 },
  { type: 'normal', mean: 0.5, sd: 1 },
  { type: 'lognormal', mu: -0.5, sigma: 0.4 },
  { type: 'gamma', shape: 2.5, rate: 3 },
  { type: 'weibull', shape: 3, scale: 1.5 },
])('the density, distribution function and moments of a $type delay agree', (written) => {
  const delay = bound(written);
  const { at } = distributionOf(delay);
  // The two-point Gauss rule on panels of width 1/32.
  const step = 1 / 64;
  const points = Array.from({ length: 1400 }, (_, n) => {
    const time = (2 * (n >> 1) + 1 + (n % 2 ? 1 : -1) / Math.sqrt(3)) * step;
    return { time, ...at(time) };
  });
  const integral = (of) => points.reduce((total, point) => total + step * of(point), 0);
  expectClose(
    integral(({ above }) => above),
    meanOf(delay),
    1e-5,
  );
  expectClose(
    integral(({ time, density }) => (time - meanOf(delay)) ** 2 * density),
    varianceOf(delay),
    1e-5,
  );
  expectClose(
    integral(({ time, density }) => (time < 1 ? density : 0)),
    at(1).below,
    1e-5,
  );
  expect(at(0).below).toBeCloseTo(0, 14);
});

test('far tails keep their digits', () => {
  expectClose(distributionOf(bound({ type: 'erlang', stages: 2, rate: 1 })).at(200).above, 201 * Math.exp(-200));
  expectClose(distributionOf(bound({ type: 'lognormal', mu: 0, sigma: 1 })).at(Math.exp(10)).above, 7.619853024e-24);
});

test('a fixed delay is a step, and a rate that reads the marking has no distribution', () => {
  const { least, most, at } = distributionOf(bound({ type: 'normal', mean: 2, sd: 0 }));
  expect([least, most, at(1.9).below, at(2).below]).toEqual([2, 2, 0, 1]);
  expect(distributionOf(bound({ type: 'exponential', rate: '#a' }))).toBeUndefined();
});

test.each([
  [0.04, 'phase-type'],
  [0.9, 'phase-type'],
  [0.25, 'erlang'],
  [1, 'exponential'],
  [1e6, 'hyperexponential'],
])('a fit at %d times the exponential’s variance', (spread, type) => {
  const variance = 9 * spread * (type === 'phase-type' ? 1.01 : 1);
  const { delay } = fitPhases(3, variance);
  expect(delay.type).toBe(type);
  expectClose(meanOf(bound(delay)), 3);
  expectClose(varianceOf(bound(delay)), variance);
});

test('what cannot be fitted says why', () => {
  expect(fitPhases(0, 1).reason).toMatch(/mean/);
  expect(fitPhases(1, -1).reason).toMatch(/variance/);
  expect(fitPhases(1, 0).reason).toMatch(/deterministic/);
});
