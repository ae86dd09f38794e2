// Pivot MDS (Brandes and Pich, 2007): classical scaling of the distances to a few nodes, in time linear in the net.

import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { sum } from '../../numerics/arrays.ts';
import { boundsOf, distance, minus, plus, times } from '../geometry/plane.ts';
import type { Point } from '../schema.ts';
import { type Link, toCells } from './anneal.ts';
import { distancesFrom, neighboursOf } from './distances.ts';

const PIVOTS = 30;
/** In cells. */
const MEAN_LINK = 1.3;

/** A row for each pivot. The next pivot is always the node farthest from those before. */
function squaredDistances(nodes: number[], neighbours: number[][]): Matrix {
  const nearest = nodes.map(() => Infinity);
  const rows: number[][] = [];
  for (let pivot = 0; rows.length < Math.min(PIVOTS, nodes.length); ) {
    const distances = distancesFrom(nodes[pivot], neighbours);
    const row = nodes.map((node) => (distances.get(node) ?? 0) ** 2);
    rows.push(row);
    for (const [at, away] of row.entries()) nearest[at] = Math.min(nearest[at], away);
    pivot = nearest.indexOf(nearest.reduce((a, b) => Math.max(a, b)));
  }
  return new Matrix(rows);
}

function spreadComponent(nodes: number[], neighbours: number[][]): Point[] {
  if (nodes.length < 3) return nodes.map((_, x) => ({ x, y: 0 }));
  const centred = squaredDistances(nodes, neighbours).center('row').center('column');
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(centred.mmul(centred.transpose()), {
    assumeSymmetric: true,
  });
  // The eigenvalues rise, and grow as the fourth power of the drawing's extent along their axes.
  const [xs, ys] = [1, 2].map((rank) => {
    const axis = centred.rows - rank;
    const scale = Math.max(realEigenvalues[axis], 1) ** -0.25;
    return eigenvectorMatrix.getColumnVector(axis).transpose().mmul(centred).mul(scale).getRow(0);
  });
  const points = new Map(nodes.map((node, at) => [node, { x: xs[at], y: ys[at] }]));
  const lengths = [...points].flatMap(([node, point]) =>
    neighbours[node].map((other) => distance(point, points.get(other) ?? point)),
  );
  const mean = sum(lengths) / lengths.length;
  return toCells([...points.values()].map((point) => times(point, MEAN_LINK / mean)));
}

/** Gives each node a cell of its own. Parts that no arc joins are set in rows. */
export function spreadByPivots(count: number, links: Link[]): Point[] {
  const neighbours = neighboursOf(count, links);
  const cells: Point[] = [];
  const rowWidth = 3 * Math.sqrt(count);
  let corner = { x: 0, y: 0 };
  let bottom = 0;
  for (let first = 0; first < count; first++) {
    if (cells[first]) continue;
    const nodes = [...distancesFrom(first, neighbours).keys()];
    const spread = spreadComponent(nodes, neighbours);
    const box = boundsOf(spread);
    for (const [at, node] of nodes.entries()) cells[node] = plus(corner, minus(spread[at], box));
    bottom = Math.max(bottom, corner.y + box.height + 2);
    corner = { x: corner.x + box.width + 2, y: corner.y };
    if (corner.x > rowWidth) corner = { x: 0, y: bottom };
  }
  return cells;
}
