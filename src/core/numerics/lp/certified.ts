// Bounds from a floating-point solver that hold whatever its tolerances did (Neumaier and Shcherbina). Any multipliers
// of the constraints give a true bound once what they fail to cancel is charged at the variables' limits.
import { type Limits, solveLinearProgram } from './linearProgram.ts';

export type Sum = readonly (readonly [variable: number, coefficient: number])[];

/** No variable occurs twice in one constraint. */
export interface Constraint extends Limits {
  terms: Sum;
}

export interface Certificate {
  /** No solution exceeds it. */
  bound: number;
  /** The constraints that prove it. */
  binding: number[];
}

/** What rounding may have left in a sum, as a share of the size of its terms. */
const ROUNDING = 8 * Number.EPSILON;
/** Multipliers below this share of the largest are noise. */
const NOISE = 1e-13;
const PROPAGATION_ROUNDS = 30;

/** Linear constraints on variables that are at least 0, whose sizes may lie many orders apart. */
export class CertifiedProgram {
  /** By variable: the tightest constraints on it alone. */
  private readonly limits: { lower: number; upper: number; byLower?: number; byUpper?: number }[];
  /** By variable: an upper bound that the constraints imply. */
  private readonly reach: number[];
  private readonly scales: number[];
  private readonly rows: (Constraint & { index: number })[] = [];

  /** `typical` has an entry for each variable: its order of size if it has no limit and that is known, else 0. */
  constructor(
    private readonly typical: readonly number[],
    constraints: readonly Constraint[],
  ) {
    this.limits = typical.map(() => ({ lower: 0, upper: Infinity }));
    constraints.forEach(({ terms, lower = -Infinity, upper = Infinity }, index) => {
      if (terms.length !== 1) return;
      const [[j, a]] = terms;
      const [least, most] = a > 0 ? [lower / a, upper / a] : [upper / a, lower / a];
      if (least > this.limits[j].lower) Object.assign(this.limits[j], { lower: least, byLower: index });
      if (most < this.limits[j].upper) Object.assign(this.limits[j], { upper: Math.abs(most), byUpper: index });
    });
    this.reach = propagate(
      this.limits.map(({ upper }) => upper),
      constraints,
    );
    this.scales = this.reach.map((most) => powerOfTwo(most));
    constraints.forEach(({ terms, lower = -Infinity, upper = Infinity }, index) => {
      if (terms.length < 2) return;
      const { scaled, size } = this.scale(terms);
      this.rows.push({ terms: scaled, lower: lower / size, upper: upper / size, index });
    });
  }

  /** What the variables' own limits give, without solving. */
  roughMaximum(objective: Sum): number {
    return objective.reduce((sum, [j, c]) => sum + c * (c > 0 ? this.reach[j] : this.limits[j].lower), 0);
  }

  /** `point` is near a solution that attains the bound. */
  async maximise(objective: Sum): Promise<Certificate & { point?: number[] }> {
    const { scaled, size } = this.scale(objective);
    const result = await solveLinearProgram({
      direction: 'maximise',
      variables: this.limits.length,
      objective: scaled.map(([j, c]) => [j, c * GAIN]),
      constraints: this.rows,
      limits: new Map(
        this.limits.map(({ lower, upper }, j) => [j, { lower: lower / this.scales[j], upper: upper / this.scales[j] }]),
      ),
      presolve: false,
    });
    const rough = { bound: this.roughMaximum(objective), binding: [] };
    if (result.status !== 'optimal') return rough;
    const duals = result.duals.map((dual) => dual / GAIN);
    const { bound, binding } = this.certify(scaled, duals, result.variables);
    const point = result.variables.map((value, j) => value * this.scales[j]);
    return {
      bound: Math.min(rough.bound, bound * size),
      binding: bound * size <= rough.bound + 1e-9 * size ? binding : [],
      point,
    };
  }

  /** In scaled variables, with its largest coefficient near 1. Powers of two round nothing. */
  private scale(terms: Sum): { scaled: Sum; size: number } {
    const live = terms.filter(([j]) => this.reach[j] > 0);
    const size = powerOfTwo(Math.max(0, ...live.map(([j, a]) => Math.abs(a) * this.scales[j])));
    return { scaled: live.map(([j, a]) => [j, (a * this.scales[j]) / size]), size };
  }

  private certify(objective: Sum, duals: number[], point: number[]): Certificate {
    const [left, sizes] = [point.map(() => 0), point.map(() => 0)];
    const take = (terms: Sum, factor: number) => {
      for (const [j, a] of terms) {
        left[j] += a * factor;
        sizes[j] += Math.abs(a * factor);
      }
    };
    let [bound, magnitude] = [0, 0];
    const charge = (amount: number) => {
      bound += amount;
      magnitude += Math.abs(amount);
    };
    const binding: number[] = [];
    const noise = NOISE * duals.reduce((most, dual) => Math.max(most, Math.abs(dual)), 0);
    take(objective, 1);
    this.rows.forEach(({ terms, lower = -Infinity, upper = Infinity, index }, i) => {
      const side = duals[i] > 0 ? upper : lower;
      if (Math.abs(duals[i]) <= noise || !Number.isFinite(side)) return;
      take(terms, -duals[i]);
      charge(duals[i] * side);
      binding.push(index);
    });
    left.forEach((rest, j) => {
      const { lower, byLower, byUpper } = this.limits[j];
      const isRounding = Math.abs(rest) <= 10 * Math.max(NOISE * sizes[j], this.typical[j] ? noise : 0);
      // A variable without a limit is charged for rounding at a generous size, and for anything more without end.
      const generous = Math.max(2 * Math.abs(point[j]), this.typical[j]);
      const most = this.reach[j] === Infinity && isRounding ? generous : this.reach[j] / this.scales[j];
      if (rest) charge(rest * (rest > 0 ? most : lower / this.scales[j]));
      magnitude += sizes[j] * Math.abs(point[j]);
      const limit = rest > 0 ? byUpper : byLower;
      if (!isRounding && limit !== undefined) binding.push(limit);
    });
    return { bound: bound + ROUNDING * magnitude, binding };
  }
}

/** The solver ignores gains below 1e-7, and shrinks objectives that exceed 1000. */
const GAIN = 512;

const powerOfTwo = (size: number) => (size > 0 && size < Infinity ? 2 ** Math.round(Math.log2(size)) : 1);

/** Tightens upper bounds, one constraint at a time. */
function propagate(reach: number[], constraints: readonly Constraint[]): number[] {
  for (let round = 0, isMoving = true; isMoving && round < PROPAGATION_ROUNDS; round++) {
    isMoving = false;
    for (const { terms, lower = -Infinity, upper = Infinity } of constraints) {
      if (terms.length < 2) continue;
      for (const [sign, side] of [
        [1, upper],
        [-1, -lower],
      ]) {
        const others = terms.reduce((sum, [j, a]) => (a * sign < 0 ? sum + Math.abs(a) * reach[j] : sum), 0);
        const room = Math.max(0, side + others) + terms.length * ROUNDING * (Math.abs(side) + others);
        for (const [j, a] of terms) {
          const most = room / Math.abs(a);
          if (a * sign <= 0 || !(most < reach[j])) continue;
          isMoving ||= most < reach[j] / 2;
          reach[j] = most;
        }
      }
    }
  }
  return reach;
}
