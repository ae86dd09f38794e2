import type { Budget } from './budget.ts';
import { abs, cancel, type Exact } from './vector.ts';

const bitsOf = (value: bigint) => 4 * abs(value).toString(16).length;

/** The quotient to the precision of a float, however long the two numbers are. */
export function quotient(numerator: bigint, denominator: bigint): number {
  const shift = 72 + bitsOf(denominator) - bitsOf(numerator);
  return Number((numerator << BigInt(shift)) / denominator) * 2 ** -72 * 2 ** (72 - shift);
}

/** Whole numbers in exactly the proportion of the given finite floats. */
export function wholeProportion(values: number[]): bigint[] {
  const parts = values.map((value) => {
    let [whole, doublings] = [value, 0];
    for (; !Number.isInteger(whole); doublings++) whole *= 2;
    return { whole: BigInt(whole), doublings };
  });
  const most = Math.max(...parts.map(({ doublings }) => doublings));
  return parts.map(({ whole, doublings }) => whole << BigInt(most - doublings));
}

/**
 * Gauss-Jordan elimination, without rounding, of equations "row = 0". By each unknown that they fix, it gives an
 * equation that holds no other such unknown.
 */
export async function solveExactly(
  equations: readonly Exact[],
  isUnknown: (variable: number) => boolean,
  budget: Budget,
): Promise<Map<number, Exact>> {
  const eliminate = (row: Exact, pivot: Exact, variable: number) => {
    budget.spend((row.size + pivot.size) * (1 + bitsOf(pivot.get(variable) ?? 0n) / 16));
    return cancel(row, pivot, variable);
  };
  const solved = new Map<number, Exact>();
  const open = [...equations];
  while (open.length) {
    // The shortest row first keeps the others sparse.
    const shortest = open.reduce((best, row, at) => (row.size < open[best].size ? at : best), 0);
    const [pivot] = open.splice(shortest, 1);
    const variable = [...pivot.keys()].find(isUnknown);
    if (variable === undefined) continue;
    solved.set(variable, pivot);
    open.forEach((row, at) => {
      if (row.has(variable)) open[at] = eliminate(row, pivot, variable);
    });
    await budget.check();
  }
  for (const [variable, first] of [...solved].reverse()) {
    let row = first;
    for (const other of first.keys()) {
      const pivot = solved.get(other);
      if (pivot && other !== variable) row = eliminate(row, pivot, other);
    }
    solved.set(variable, row);
    await budget.check();
  }
  return solved;
}
