// Stress by stochastic gradient descent (Zheng, Pawar and Goodman, 2019): each two nodes are drawn towards their
// distance in the graph. Where arcs must cross anyway, it still keeps together what belongs together.
import { minus, plus, times } from '../geometry/plane.ts';
import type { Point } from '../schema.ts';
import { type Link, toCells } from './anneal.ts';
import { distancesFrom, neighboursOf } from './distances.ts';
import { centred } from './tidy.ts';

const ROUNDS = 30;
const LAST_STEP = 0.1;
/** Empty cells leave room for arcs to pass. */
const CELLS_PER_NODE = 3;

/** Gives each node a cell of its own, in a drawing of `aspect` columns to a row. */
export function spreadByStress(count: number, links: Link[], aspect: number, random: () => number): Point[] {
  const neighbours = neighboursOf(count, links);
  const rows = neighbours.map((_, node) => distancesFrom(node, neighbours));
  const farthest = Math.max(...rows.map((row) => Math.max(...row.values())));
  const pairs = rows
    .flatMap((row, a) => rows.slice(0, a).map((_, b) => ({ a, b, away: row.get(b) ?? farthest, turn: random() })))
    .sort((one, other) => one.turn - other.turn);
  const points = rows.map(() => ({ x: random(), y: random() }));
  for (let round = 0; round < ROUNDS; round++) {
    const step = farthest ** 2 * (LAST_STEP / farthest ** 2) ** (round / (ROUNDS - 1));
    for (const { a, b, away } of pairs) {
      const gap = minus(points[a], points[b]);
      const length = Math.sqrt(gap.x ** 2 + gap.y ** 2) || 1;
      const shift = times(gap, (Math.min(1, step / away ** 2) * (length - away)) / (2 * length));
      points[a] = minus(points[a], shift);
      points[b] = plus(points[b], shift);
    }
  }
  const spread = centred(points);
  // An evenly filled disc has this area.
  const area = (2 * Math.PI * spread.reduce((sum, { x, y }) => sum + x ** 2 + y ** 2, 0)) / count;
  const scale = Math.sqrt((CELLS_PER_NODE * count) / area / aspect);
  return toCells(spread.map(({ x, y }) => ({ x: x * scale * aspect, y: y * scale })));
}
