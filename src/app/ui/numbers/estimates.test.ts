import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatEstimate, formatForLabel } from '../../../core/output/estimateText.ts';

test.each([
  ['exact', { value: 0.248 }, '0.2480', undefined],
  ['exact', {}, '–', undefined],
  ['approximation', { value: 2 / 3 }, '≈ 0.6667', undefined],
  ['approximation', { value: 0.5, lower: 0.25, upper: 1 }, '≈ 0.5000', '0.2500 – 1.000'],
  ['bounds', { lower: 2 / 3, upper: 4 / 3 }, '0.6666 – 1.334', undefined],
  ['bounds', { upper: 0.1 + 0.2 }, '≤ 0.3000', undefined],
  ['bounds', { lower: 0.99999 }, '≥ 0.9999', undefined],
  ['bounds', { lower: 0, upper: Infinity }, '0 – ∞', undefined],
  ['simulation', { value: 1.5, lower: 1.488, upper: 1.512 }, '1.500', '± 0.012'],
  ['simulation', { value: 0, lower: 0, upper: 3.7e-6 }, '< 3.7e-6', undefined],
  ['simulation', { value: 0, lower: 0, upper: 0 }, '0', undefined],
])('%s %o', (kind, estimate, main, aside) => expect(formatEstimate(estimate, kind)).toEqual({ main, aside }));

test('bounds still hold as they are shown', () => {
  const property = fc.property(fc.double({ min: -1e6, max: 1e6, noNaN: true }), (bound) => {
    fc.pre(Math.abs(bound) > 1e-200);
    const shown = (estimate) => Number(formatEstimate(estimate, 'bounds').main.slice(2));
    const slack = 1e-11 * Math.abs(bound);
    expect(shown({ lower: bound })).toBeLessThanOrEqual(bound + slack);
    expect(shown({ upper: bound })).toBeGreaterThanOrEqual(bound - slack);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a range on the net is short, and still holds', () => {
  expect(formatForLabel({ lower: 0.05985, upper: 0.3014 }, 'bounds')).toBe('0.059–0.31');
  expect(formatForLabel({ lower: 0, upper: 1000 }, 'bounds')).toBe('0–1000');
  expect(formatForLabel({ value: 0.248, lower: 0.24, upper: 0.25 }, 'simulation')).toBe('≈ 0.2480');
  expect(formatForLabel({ value: 0.248 }, 'exact')).toBe('0.2480');
});
