import { expect, test } from 'vitest';
import { Lottery } from './lottery.ts';
import { Random } from './random.ts';

const draws = (random, count) => Array.from({ length: count }, () => random.uniform());

test('gives the published words of xoshiro128**', () => {
  const random = new Random(Int32Array.of(1, 2, 3, 4));
  expect(Array.from({ length: 8 }, () => random.word() >>> 0)).toEqual([
    11520, 0, 5927040, 70819200, 2031721883, 1637235492, 1287239034, 3734860849,
  ]);
});

test('a key names one stream, and keys that differ anywhere name others', () => {
  expect(draws(Random.stream(7, 1), 5)).toEqual(draws(Random.stream(7, 1), 5));
  const keys = [[0], [0, 0], [1], [-1], [2 ** 32], [1, 2], [2, 1], [2 ** 32 + 1]];
  expect(new Set(keys.map((key) => Random.stream(...key).uniform())).size).toBe(keys.length);
});

test('the first draws of neighbouring streams are jointly uniform', () => {
  const cells = new Array(100).fill(0);
  const tenth = (...key) => Math.floor(10 * Random.stream(...key).uniform());
  for (let seed = 0; seed < 20_000; seed++) cells[10 * tenth(seed, 1, 0) + tenth(seed, 1, 1)]++;
  const chiSquare = cells.reduce((total, count) => total + (count - 200) ** 2 / 200, 0);
  // With 99 degrees of freedom, these are the points of 0.1 % and 99.9 %.
  expect(chiSquare).toBeGreaterThan(61);
  expect(chiSquare).toBeLessThan(149);
});

test('exponential draws fill the body and the tail as they should', () => {
  const [random, count] = [Random.stream(2), 2_000_000];
  const edges = [0, 0.01, 0.05, 0.1, 0.5, 1, 2, 4, 6, 7.5, 8, 10, Infinity];
  const values = Float64Array.from({ length: count }, () => random.exponential()).sort();
  for (let bin = 1, from = 0, to = 0; bin < edges.length; bin++, from = to) {
    while (values[to] < edges[bin]) to++;
    const expected = count * (Math.exp(-edges[bin - 1]) - Math.exp(-edges[bin]));
    expect(Math.abs(to - from - expected)).toBeLessThan(4 * Math.sqrt(expected));
  }
});

test('a lottery draws by the weights of the moment, however stiff they have been', () => {
  const random = Random.stream(3);
  const lottery = new Lottery(6);
  for (let change = 0; change < 10_000; change++) lottery.set(change % 6, 10 ** (24 * random.uniform() - 12));
  const weights = [1, 1.9, 0, 0.3, 5, 4.1];
  for (const [item, weight] of weights.entries()) lottery.set(item, weight);
  expect([lottery.size, lottery.total()]).toEqual([5, expect.closeTo(12.3, 12)]);
  const counts = weights.map(() => 0);
  for (let draw = 0; draw < 123_000; draw++) counts[lottery.draw(random)]++;
  for (const [item, weight] of weights.entries()) {
    expect(Math.abs(counts[item] - 10_000 * weight)).toBeLessThanOrEqual(4 * Math.sqrt(10_000 * weight));
  }
});
