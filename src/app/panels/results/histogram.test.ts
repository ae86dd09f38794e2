import { expect, test } from 'vitest';
import { histogram } from './histogram.ts';

const tokens = Array.from({ length: 100_000 }, (_, count) => count);
const total = (bins) => bins.reduce((sum, { probability }) => sum + probability, 0);

test('a count that never occurs leaves a gap', () => {
  const { bins } = histogram({ tokens: [1, 3], probabilities: [1e-9, 1 - 1e-9] }, 40);
  expect(bins.map(({ from, probability }) => [from, probability])).toEqual([
    [1, 1e-9],
    [2, 0],
    [3, 1 - 1e-9],
  ]);
});

test('a wide distribution is gathered into few bins, and loses nothing', () => {
  const { bins, trimmed } = histogram({ tokens, probabilities: tokens.map(() => 1e-5) }, 40);
  expect([bins.length, bins[39].to, trimmed]).toEqual([40, 99_999, false]);
  expect(total(bins)).toBeCloseTo(1, 9);
});

test('a thin tail does not squeeze the rest into one bin', () => {
  const { bins, trimmed } = histogram({ tokens, probabilities: tokens.map((count) => 0.5 ** (count + 1)) }, 40);
  expect([bins[0], trimmed]).toEqual([{ from: 0, to: 0, probability: 0.5 }, true]);
});
