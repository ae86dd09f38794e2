import { expect, test } from 'vitest';
import { ROW_HEIGHT, rowWindow } from './rowWindow.ts';

test.each([3, 1000, 20_000_000])('the first and the last of %i rows can be scrolled to', (rows) => {
  const { pixels, first } = rowWindow(rows, 500, 0);
  expect(first).toBe(0);
  expect(pixels).toBeLessThan(17_000_000);
  const end = rowWindow(rows, 500, pixels);
  expect(end.first + end.count).toBe(rows);
  expect(end.count * ROW_HEIGHT - end.cut).toBeLessThan(500.01);
});
