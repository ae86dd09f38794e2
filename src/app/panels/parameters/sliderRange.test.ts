import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sliderRange, track, valueAt, valuesAround } from './sliderRange.ts';

test.each([
  [{}, 0.9, false, { min: 0.01, max: 2, step: 0.01 }],
  [{}, 0, false, { min: 0, max: 1, step: 0.01 }],
  [{}, -3, false, { min: -10, max: 10, step: 0.1 }],
  [{}, 3, true, { min: 1, max: 10, step: 1 }],
  [{}, 0, true, { min: 0, max: 10, step: 1 }],
  [{ min: 0, max: 5, step: 0.5 }, 8, false, { min: 0, max: 8, step: 0.5 }],
  [{ min: 0.5, max: 9, step: 0.1 }, 2, true, { min: 1, max: 9, step: 1 }],
  [{ scale: 'log', min: 0 }, 0.05, false, { min: 0.0001, max: 1, log: true }],
  [{ scale: 'log' }, 5, true, { min: 1, max: 100, step: 1, log: true }],
])('%o about %d, whole: %s', (parameter, value, whole, range) => {
  expect(sliderRange(parameter, value, whole)).toMatchObject(range);
});

test('whatever a file says, the range runs upwards and holds the value', () => {
  const number = fc.integer({ min: -5000, max: 5000 }).map((n) => n / 100);
  const parameter = fc.record(
    { min: number, max: number, step: number, scale: fc.constant('log') },
    { requiredKeys: [] },
  );
  const property = fc.property(parameter, number, fc.boolean(), (limits, real, whole) => {
    const value = whole ? Math.round(real) : real;
    const range = sliderRange(limits, value, whole);
    expect(range.min).toBeLessThanOrEqual(value);
    expect(range.max).toBeGreaterThanOrEqual(value);
    expect(range.max).toBeGreaterThan(range.min);
    const end = valueAt(track(range).max, range);
    expect(whole ? Number.isInteger(end) : Number.isFinite(end)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test('the values around a value are those that the slider gives, nearest first', () => {
  expect(valuesAround(0.2, { min: 0.1, max: 2, step: 0.1, log: false }, 2)).toEqual([0.2, 0.3, 0.1, 0.4]);
  expect(valuesAround(1, { min: 0.01, max: 100, step: undefined, log: true }, 1)).toEqual([1, 1.05, 0.955]);
});
