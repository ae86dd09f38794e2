import { Lottery } from './lottery.ts';
import type { Random } from './random.ts';

/** Up to here, adding all weights afresh is quicker than the branches that `Lottery` takes to avoid it. */
const MOST_ITEMS = 24;

/** `total` must be asked between a change and a draw. */
export type Race = Pick<Lottery, 'clear' | 'weightOf' | 'set' | 'total' | 'draw'>;

export const raceAmong = (items: number): Race => (items <= MOST_ITEMS ? new SmallLottery(items) : new Lottery(items));

class SmallLottery implements Race {
  private readonly weights: Float64Array;
  private readonly runningTotals: Float64Array;

  constructor(items: number) {
    this.weights = new Float64Array(items);
    this.runningTotals = new Float64Array(items);
  }

  clear(): void {
    this.weights.fill(0);
  }

  weightOf(item: number): number {
    return this.weights[item];
  }

  set(item: number, weight: number): void {
    this.weights[item] = weight;
  }

  total(): number {
    const { weights, runningTotals } = this;
    let total = 0;
    for (let item = 0; item < weights.length; item++) {
      total += weights[item];
      runningTotals[item] = total;
    }
    return total;
  }

  draw(random: Random): number {
    const { runningTotals } = this;
    const point = random.uniform() * runningTotals[runningTotals.length - 1];
    let item = 0;
    while (item < runningTotals.length && runningTotals[item] <= point) item++;
    // Rounding can put the point at the very end.
    return item < runningTotals.length ? item : this.draw(random);
  }
}
