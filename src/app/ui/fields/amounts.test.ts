import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constantOf, reciprocal, toAmount } from './amounts.ts';

test.each([
  ['0,5', 0.5],
  [' -2 ', -2],
  ['1e-3', 0.001],
  ['1,2,3', '1,2,3'],
  ['0x10', '0x10'],
  ['1e999', '1e999'],
  ['2 * mu', '2 * mu'],
])('%s is stored as %o', (text, amount) => expect(toAmount(text)).toBe(amount));

test.each([
  [4, 0.25],
  [3, '1/3'],
  ['1/3', 3],
  ['mu', '1/mu'],
  ['1/mu', 'mu'],
  ['a + b', '1/(a + b)'],
  ['1/(a + b)', 'a + b'],
  ['1/a + b', '1/(1/a + b)'],
  ['1/(a) * (b)', '1/(1/(a) * (b))'],
])('the reciprocal of %o is %o', (amount, inverse) => expect(reciprocal(amount)).toBe(inverse));

test('a mean is never rounded on its way to a rate', () => {
  const property = fc.property(fc.double({ min: 1e-12, max: 1e12, noNaN: true }), (mean) => {
    expect(constantOf(reciprocal(mean)) * mean).toBeCloseTo(1, 14);
  });
  fc.assert(property, { seed: 1 });
});

test('only sound text that reads nothing but parameters has a value', () => {
  const parameters = [{ name: 'mu', value: 2 }];
  expect(constantOf('1 / mu', parameters)).toBe(0.5);
  for (const text of ['#mu', 'nu', '1/0', '2 *', '']) expect(constantOf(text, parameters)).toBeUndefined();
});
