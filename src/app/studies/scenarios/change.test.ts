import { expect, test } from 'vitest';
import { formatChange } from './change.ts';

test.each([
  [1.23, 1, '+23 %'],
  [0.985, 1, '−1.5 %'],
  [-1, -2, '+50 %'],
  [1 + 1e-12, 1, '0 %'],
  [1.0001, 1, '≈ 0 %'],
  [25, 1, '× 25'],
  [0.001, 1, '÷ 1000'],
  [0, 1, '−100 %'],
  [0.5, 0, '+0.50'],
  [3, Infinity, 'was ∞'],
  [undefined, 1, ''],
])('%s against %s is %s', (now, pinned, text) => {
  expect(formatChange(now, pinned)).toBe(text);
});
