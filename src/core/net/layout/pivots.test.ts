import { expect, test } from 'vitest';
import { distance } from '../geometry/plane.ts';
import { spreadByPivots } from './pivots.ts';

const upTo = (length) => Array.from({ length }, (_, at) => at);
const mesh = upTo(900).flatMap((at) => [...(at % 30 < 29 ? [[at, at + 1]] : []), ...(at < 870 ? [[at, at + 30]] : [])]);
const GRAPHS = {
  mesh,
  ring: upTo(900).map((at) => [at, (at + 1) % 900]),
  path: upTo(899).map((at) => [at, at + 1]),
  star: upTo(899).map((at) => [0, at + 1]),
  'triples and lone nodes': upTo(200).flatMap((at) => [1, 2].map((step) => [3 * at, 3 * at + step])),
};

test.each(Object.keys(GRAPHS))('each node has a cell of its own: %s', (name) => {
  const cells = spreadByPivots(900, GRAPHS[name]);
  expect(cells.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y))).toBe(true);
  expect(new Set(cells.map(({ x, y }) => `${x} ${y}`)).size).toBe(900);
});

test.each(['mesh', 'ring', 'path'])('neighbours lie close: %s', (name) => {
  const cells = spreadByPivots(900, GRAPHS[name]);
  expect(Math.max(...GRAPHS[name].map(([from, to]) => distance(cells[from], cells[to])))).toBeLessThan(5);
});
