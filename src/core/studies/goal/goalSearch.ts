import { type Span, spreadValues } from '../sweep/sweepRange.ts';

export interface Sample {
  x: number;
  /** Absent in a gap. */
  y: number | undefined;
}

export type Solved = Sample & { y: number };

/** A result at each of some values of a parameter. Several are asked at once where they may be solved side by side. */
export type Evaluate = (xs: number[]) => Promise<(number | undefined)[]>;

export const SCAN_POINTS = 41;
const GAP_HALVINGS = 14;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** Near a smooth optimum the result changes with the square of this, which is as much as a solver resolves. */
const OPTIMUM_WIDTH = 1e-5;
const MOST_STEPS = 80;

export const isSolved = (sample: Sample): sample is Solved => sample.y !== undefined;

export function neighbours<Item>(items: Item[]): [Item, Item][] {
  return items.slice(1).map((item, index) => [items[index], item]);
}

/** What is known of a result along a parameter, and the ways to learn more where it matters. */
export class Search {
  private readonly known = new Map<number, number | undefined>();

  constructor(
    private readonly evaluate: Evaluate,
    readonly span: Span,
  ) {}

  /** In rising order. */
  samples(from = -Infinity, to = Infinity): Sample[] {
    return [...this.known].flatMap(([x, y]) => (x >= from && x <= to ? { x, y } : [])).sort((a, b) => a.x - b.x);
  }

  async scan(): Promise<void> {
    const xs = spreadValues(this.span, SCAN_POINTS);
    for (const [index, y] of (await this.evaluate(xs)).entries()) this.known.set(xs[index], y);
    for (const [a, b] of neighbours(this.samples())) {
      if (isSolved(a) !== isSolved(b)) await (isSolved(a) ? this.approachGap(a, b) : this.approachGap(b, a));
    }
  }

  /** Solves that share of the way from `a` to `b`. Gives nothing when no value lies between them. */
  async between(a: Sample, b: Sample, share: number): Promise<Sample | undefined> {
    const { log, whole } = this.span;
    const [low, high] = a.x < b.x ? [a.x, b.x] : [b.x, a.x];
    const real = log ? a.x * (b.x / a.x) ** share : a.x + share * (b.x - a.x);
    const x = whole ? Math.min(high - 1, Math.max(low + 1, Math.round(real))) : real;
    if (!(x > low && x < high)) return undefined;
    if (!this.known.has(x)) this.known.set(x, (await this.evaluate([x]))[0]);
    return { x, y: this.known.get(x) };
  }

  /** Results often run off steeply just before they fail, as a queue's do near saturation. */
  async approachGap(solved: Sample, failed: Sample): Promise<void> {
    for (let step = 0; step < GAP_HALVINGS; step++) {
      const middle = await this.between(solved, failed, 0.5);
      if (!middle) return;
      if (isSolved(middle)) solved = middle;
      else failed = middle;
    }
  }

  /** Narrows the lowest few dips of `cost` among the samples by golden section (Kiefer, 1953). */
  async deepen(cost: (y: number) => number, most: number, matters = (_dip: Sample[]) => true): Promise<void> {
    const costOf = ({ y }: Sample) => (y === undefined ? Infinity : cost(y));
    const dips = this.samples()
      .map((sample, index, all) => [all[index - 1] ?? sample, sample, all[index + 1] ?? sample])
      .filter((dip) => {
        const [left, middle, right] = dip.map(costOf);
        return Number.isFinite(middle) && middle <= Math.min(left, right) && middle < Math.max(left, right);
      })
      .filter(matters)
      .sort((a, b) => costOf(a[1]) - costOf(b[1]));
    for (let [left, best, right] of dips.slice(0, most)) {
      const narrow = this.span.whole ? 0 : OPTIMUM_WIDTH * (right.x - left.x);
      for (let step = 0; step < MOST_STEPS && right.x - left.x > narrow; step++) {
        const goesRight = right.x - best.x > best.x - left.x;
        // At an end of the range, one look close by tells whether the end itself is best.
        const atEnd = best === left || best === right;
        const probe = await this.between(best, goesRight ? right : left, atEnd ? 1e-3 : GOLDEN);
        if (!probe) break;
        if (costOf(probe) < costOf(best)) [left, best, right] = goesRight ? [best, probe, right] : [left, probe, best];
        else if (atEnd) break;
        else if (goesRight) right = probe;
        else left = probe;
      }
    }
  }
}
