import type { Budget } from './budget.ts';
import { abs, cancel, type Exact, type Sparse, toExact, transpose } from './vector.ts';

const CONSTANT = -1;
const OBJECTIVE = -2;
/** After this many pivots that gain nothing, Bland's rule takes over, which cannot cycle. */
const STALL = 30;

/** The greatest value, or the variables that grow without end along a direction in which the objective does. */
export type Maximum = { numerator: bigint; denominator: bigint } | { growing: number[] };

/**
 * The points `v = origin + A x ≥ 0`, for an origin that is itself ≥ 0, with the simplex method in exact arithmetic.
 * Variable `i` is `v[i]`. Each question starts at the vertex where the last one ended, so a series of them is cheap.
 */
export class Polyhedron {
  private constructor(
    /** By basic variable: a sum that equals zero, in which that variable's coefficient is negative. */
    private readonly rows: Map<number, Exact>,
    private readonly budget: Budget,
  ) {}

  /** `x[j]` is at least 0, unless `isFree(j)`. */
  static async of(
    columns: readonly Sparse[],
    origin: readonly number[],
    isFree: (column: number) => boolean,
    budget: Budget,
  ): Promise<Polyhedron> {
    const size = origin.length;
    const rows = transpose(columns, size).map((entries, i): [number, Exact] => {
      const row = new Map([...entries].map(([j, value]) => [size + j, value])).set(i, -1);
      if (origin[i]) row.set(CONSTANT, origin[i]);
      return [i, toExact(row)];
    });
    const polyhedron = new Polyhedron(new Map(rows), budget);
    // Short columns first, which keeps the rows sparse for longer.
    const free = [...columns.keys()].filter(isFree).sort((a, b) => columns[a].size - columns[b].size);
    for (const j of free) {
      const leaving = polyhedron.nearestRow(size + j, true);
      if (leaving === undefined) continue;
      polyhedron.pivot(leaving, size + j);
      polyhedron.rows.delete(size + j);
      await budget.check();
    }
    return polyhedron;
  }

  /** How many equations are left once the free variables are eliminated. */
  get equations(): number {
    return this.rows.size;
  }

  /** Stops early, with the value reached, once that is `enough`. */
  async maximise(objective: Sparse, enough?: number): Promise<Maximum> {
    let goal: Exact = toExact(objective).set(OBJECTIVE, -1n);
    for (const variable of objective.keys()) {
      const row = this.rows.get(variable);
      if (row) goal = this.eliminate(goal, row, variable);
    }
    for (let stalled = 0; ; ) {
      await this.budget.check();
      const value = { numerator: goal.get(CONSTANT) ?? 0n, denominator: -(goal.get(OBJECTIVE) ?? 0n) };
      if (enough !== undefined && value.numerator >= BigInt(enough) * value.denominator) return value;
      const entering = improvingVariable(goal, stalled > STALL);
      if (entering === undefined) return value;
      const leaving = this.nearestRow(entering, false, stalled > STALL);
      if (leaving === undefined) {
        const carried = [...this.rows].filter(([, row]) => row.has(entering));
        return { growing: [entering, ...carried.map(([basic]) => basic)] };
      }
      const row = this.pivot(leaving, entering);
      stalled = row.has(CONSTANT) ? 0 : stalled + 1;
      goal = this.eliminate(goal, row, entering);
    }
  }

  /** The part where each variable is at least the given positive number, and is counted from there; if there is any. */
  async above(least: Sparse): Promise<Polyhedron | undefined> {
    const part = new Polyhedron(new Map(this.rows), this.budget);
    for (const [variable, amount] of least) {
      const reached = await part.maximise(new Map([[variable, 1]]), amount);
      if ('numerator' in reached && reached.numerator < BigInt(amount) * reached.denominator) return undefined;
      part.shift(variable, BigInt(amount));
      // Nothing blocks the first growing variable, so it can make up what the shifted one lacks.
      if ('growing' in reached && reached.growing[0] !== variable) part.pivot(variable, reached.growing[0]);
    }
    return part;
  }

  private shift(variable: number, amount: bigint): void {
    for (const [basic, row] of this.rows) {
      const coefficient = row.get(variable);
      if (!coefficient) continue;
      const moved = new Map(row).set(CONSTANT, (row.get(CONSTANT) ?? 0n) + coefficient * amount);
      if (!moved.get(CONSTANT)) moved.delete(CONSTANT);
      this.rows.set(basic, moved);
    }
  }

  /** The ratio test: the basic variable that first reaches zero as this one moves. */
  private nearestRow(variable: number, eitherWay: boolean, byIndex = false): number | undefined {
    let best: { basic: number; room: bigint; speed: bigint; rank: number } | undefined;
    this.budget.spend(this.rows.size / 4);
    for (const [basic, row] of this.rows) {
      const coefficient = row.get(variable);
      if (!coefficient || (coefficient > 0n && !eitherWay)) continue;
      const next = { basic, room: row.get(CONSTANT) ?? 0n, speed: abs(coefficient), rank: byIndex ? basic : row.size };
      const lead = best ? best.room * next.speed - next.room * best.speed : 1n;
      if (lead > 0n || (best && lead === 0n && next.rank < best.rank)) best = next;
    }
    return best?.basic;
  }

  private pivot(leaving: number, entering: number): Exact {
    let row = this.rows.get(leaving) as Exact;
    if ((row.get(entering) ?? 0n) > 0n) row = new Map([...row].map(([at, value]) => [at, -value]));
    this.rows.delete(leaving);
    for (const [basic, other] of this.rows) {
      if (other.has(entering)) this.rows.set(basic, this.eliminate(other, row, entering));
    }
    this.rows.set(entering, row);
    return row;
  }

  private eliminate(row: Exact, pivot: Exact, variable: number): Exact {
    const words = 1 + Math.min(1024, Math.log2(Number(abs(pivot.get(variable) ?? 1n)))) / 8;
    this.budget.spend((row.size + pivot.size) * words);
    return cancel(row, pivot, variable);
  }
}

function improvingVariable(goal: Exact, byIndex: boolean): number | undefined {
  let best: number | undefined;
  let gain = 0n;
  for (const [variable, coefficient] of goal) {
    if (variable < 0 || coefficient < 0n) continue;
    if (best === undefined || (byIndex ? variable < best : coefficient > gain)) [best, gain] = [variable, coefficient];
  }
  return best;
}

/** The rank of vectors of the given length. */
export async function rankOf(vectors: readonly Sparse[], length: number, budget: Budget): Promise<number> {
  return length - (await Polyhedron.of(vectors, new Array(length).fill(0), () => true, budget)).equations;
}

/** The rows in which `A x` can be positive while it is negative in none. */
export async function growingRows(
  columns: readonly Sparse[],
  length: number,
  isFree: (column: number) => boolean,
  budget: Budget,
): Promise<number[]> {
  // Any origin has the same directions of growth, and an uneven one has few ties.
  const origin = Array.from({ length }, (_, i) => 1 + ((i * 7919) % 101));
  const polyhedron = await Polyhedron.of(columns, origin, isFree, budget);
  const bounded = new Map(origin.map((_, i) => [i, 1]));
  for (;;) {
    const maximum = await polyhedron.maximise(bounded);
    if (!('growing' in maximum)) return [...origin.keys()].filter((i) => !bounded.has(i));
    for (const i of maximum.growing) bounded.delete(i);
  }
}
