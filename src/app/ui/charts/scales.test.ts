import { expect, test } from 'vitest';
import { extentOf, scaleOf } from './scales.ts';

const ticks = (axis, domain) => scaleOf(axis, domain, [0, 300], { spacing: 60 }).ticks.map(({ text }) => text);

test('an extent leaves out what cannot be drawn, and does not magnify noise', () => {
  expect(extentOf([undefined, Infinity, 0, 2, 5], true)).toEqual([2, 5]);
  expect(extentOf([3, 3 + 1e-12])).toEqual([0, 6]);
  expect(extentOf([])).toEqual([0, 1]);
});

test('ticks are short, whole where asked, and at powers of ten on a wide logarithmic axis', () => {
  expect(ticks({}, [-0.2, 0.3])).toEqual(['−0.2', '−0.1', '0', '0.1', '0.2', '0.3']);
  expect(ticks({ whole: true }, [1, 3])).toEqual(['1', '2', '3']);
  expect(ticks({ log: true }, [1e-6, 1e-2])).toEqual(['1e-6', '1e-5', '0.0001', '0.001', '0.01']);
  expect(ticks({ log: true }, [2.1, 2.6]).length).toBeGreaterThan(2);
});
