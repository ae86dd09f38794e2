import type { Task } from '../../task.ts';
import { ONE, type Polynomial, plus, type Ring, ZERO } from './ring.ts';

/** Coefficients by unknown, with the right side under `RIGHT`. */
export type Equation = Map<number, Polynomial>;
export const RIGHT = -1;

/**
 * Bareiss's elimination, in which every division is exact. Each unknown has its own equation, and no principal minor
 * may be 0. The unknowns come back multiplied by the determinant.
 */
export async function solveExactly(ring: Ring, equations: ReadonlyMap<number, Equation>, task: Task) {
  // A row that a step leaves alone is not scaled: it remembers the pivot that it was last brought up to.
  const open = new Map([...equations].map(([unknown, row]) => [unknown, { row, pivot: ONE }]));
  const done: [number, Equation][] = [];
  let determinant = ONE;
  while (open.size) {
    const [unknown, shortest] = [...open].reduce((best, next) => (next[1].row.size < best[1].row.size ? next : best));
    open.delete(unknown);
    const scaled = (entry: Polynomial) =>
      shortest.pivot === determinant ? entry : ring.over(ring.times(entry, determinant), shortest.pivot);
    const row = new Map([...shortest.row].map(([column, entry]) => [column, scaled(entry)]));
    determinant = row.get(unknown) ?? ZERO;
    done.push([unknown, row]);
    for (const other of open.values()) {
      const factor = other.row.get(unknown);
      if (!factor) continue;
      const next: Equation = new Map();
      for (const column of new Set([...other.row.keys(), ...row.keys()])) {
        if (column === unknown) continue;
        const kept = ring.times(determinant, other.row.get(column) ?? ZERO);
        next.set(column, ring.over(plus(kept, ring.times(factor, row.get(column) ?? ZERO), -1n), other.pivot));
        if (task.due) await task.pause();
      }
      Object.assign(other, { row: next, pivot: determinant });
    }
  }
  const values = new Map<number, Polynomial>();
  for (const [unknown, row] of done.reverse()) {
    let rest = ring.times(determinant, row.get(RIGHT) ?? ZERO);
    for (const [column, entry] of row) rest = plus(rest, ring.times(entry, values.get(column) ?? ZERO), -1n);
    values.set(unknown, ring.over(rest, row.get(unknown) ?? ZERO));
    if (task.due) await task.pause();
  }
  return { values, determinant };
}
