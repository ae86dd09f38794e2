import { Matrix } from 'ml-matrix';
import type { Task } from '../../task.ts';
import { dot } from '../arrays.ts';
import { largestRowSum, unsettledError } from './reduction.ts';

type Rows = readonly (readonly number[])[];

const MAX_SQUARINGS = 80;
const NEGLECTED = 1e-40;

function rowTimes(row: readonly number[], matrix: Rows): number[] {
  const product = row.map(() => 0);
  for (let i = 0; i < row.length; i++) {
    if (row[i] !== 0) for (let j = 0; j < row.length; j++) product[j] += row[i] * matrix[i][j];
  }
  return product;
}

/** The series I + R + R² + …, as the product of all I + R^(2^k), which needs no subtraction. */
export class Geometric {
  private constructor(private readonly squares: { rows: Rows; norm: number }[]) {}

  static async of(R: Matrix, task: Task): Promise<Geometric> {
    const squares = [];
    for (let power = R; ; power = power.mmul(power)) {
      const norm = largestRowSum(power);
      squares.push({ rows: power.to2DArray(), norm });
      if (norm < NEGLECTED) return new Geometric(squares);
      if (squares.length === MAX_SQUARINGS) throw unsettledError();
      if (task.due) await task.pause();
    }
  }

  static ofRatio(ratio: number, task: Task): Promise<Geometric> {
    return Geometric.of(new Matrix([[ratio]]), task);
  }

  /** `row · R`. */
  step(row: readonly number[]): number[] {
    return rowTimes(row, this.squares[0].rows);
  }

  /** `Σ row · Rⁿ`. */
  sumFrom(row: readonly number[]): number[] {
    return this.squares.reduce(
      (total, { rows }) => rowTimes(total, rows).map((more, at) => more + total[at]),
      [...row],
    );
  }

  /** `Σ Rⁿ · column`. */
  sumOf(column: readonly number[]): number[] {
    return this.squares.reduce((total, { rows }) => total.map((own, at) => own + dot(rows[at], total)), [...column]);
  }

  /** At least `Σ growthⁿ ‖Rⁿ‖`, and infinite where that is not proved to converge. */
  boundWith(growth: number): number {
    let bound = 1;
    for (const [k, { norm }] of this.squares.entries()) {
      const term = norm && norm * growth ** (2 ** k);
      if (term < 0.5) return 2 * bound;
      bound *= 1 + term;
    }
    return Infinity;
  }
}
