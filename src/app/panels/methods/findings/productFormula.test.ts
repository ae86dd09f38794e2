import { expect, test } from 'vitest';
import { factorTex, speedTex } from './productFormula.ts';

const factor = (speed, value = 0.5, places = ['q']) => ({ places, factor: value, speed, unbounded: false });

test('each kind of service has its textbook factor', () => {
  expect(factorTex(factor([1]))).toBe('{0.5}^{m_{q}}');
  expect(factorTex(factor([1], 1))).toBeUndefined();
  expect(factorTex(factor('proportional', 1))).toBe('\\dfrac{1}{m_{q}!}');
  expect(factorTex(factor('proportional', 2, ['a', 'b']))).toBe('\\dfrac{{2}^{m_{a} + m_{b}}}{(m_{a} + m_{b})!}');
  expect(factorTex(factor([1, 2, 3]))).toContain('\\prod_{k=1}^{m_{q}} \\min(k, 3)');
});

test('other speeds are named and listed', () => {
  expect(factorTex(factor([1, 1.5]))).toContain('s_{q}(k)');
  expect(speedTex(factor([1, 1.5]))).toBe('s_{q} = 1, 1.5, 1.5, \\ldots');
  expect(speedTex(factor([1, 2]))).toBeUndefined();
});
