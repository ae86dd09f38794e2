import { withRoom } from '../arrays.ts';
import type { Random } from './random.ts';

/** Items whose weights share a binary exponent. */
class Urn {
  items = new Int32Array(8);
  count = 0;
  total = 0;
  heaviest = 0;

  constructor(readonly exponent: number) {}
}

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/**
 * Draws items in proportion to weights that keep changing. A change and a draw each take a time that does not depend
 * on the number of items: an urn is chosen by its total, and an item in it by rejection (composition-rejection).
 * Only weights of like size are added together, so totals stay accurate however stiff the weights are.
 */
export class Lottery {
  /** The number of items with a weight above 0. */
  size = 0;
  private readonly urns: Urn[] = [];
  private readonly weights: Float64Array;
  private readonly urnOf: Int32Array;
  private readonly position: Int32Array;

  constructor(items: number) {
    this.weights = new Float64Array(items);
    this.urnOf = new Int32Array(items);
    this.position = new Int32Array(items);
  }

  /** Afterwards it draws exactly as a new one does. */
  clear(): void {
    this.weights.fill(0);
    this.urns.length = 0;
    this.size = 0;
  }

  weightOf(item: number): number {
    return this.weights[item];
  }

  total(): number {
    let total = 0;
    for (let at = 0; at < this.urns.length; at++) total += this.urns[at].total;
    return total;
  }

  set(item: number, weight: number): void {
    const old = this.weights[item];
    if (old === weight) return;
    if (old > 0) this.remove(item);
    this.weights[item] = weight;
    if (weight > 0) this.insert(item);
  }

  /** It must not be empty. */
  draw(random: Random): number {
    const { urns } = this;
    let left = this.size > 1 ? random.uniform() * this.total() : 0;
    let at = 0;
    while (at < urns.length && left >= urns[at].total) left -= urns[at++].total;
    if (at === urns.length) return this.draw(random);
    const { items, count, total, heaviest } = urns[at];
    // What is left of the draw is uniform over the urn, and serves for the first try.
    for (let share = left / total; ; share = random.uniform()) {
      const index = (share * count) | 0;
      if (index < count && (share * count - index) * heaviest < this.weights[items[index]]) return items[index];
    }
  }

  private remove(item: number): void {
    const urn = this.urns[this.urnOf[item]];
    const last = urn.items[--urn.count];
    urn.items[this.position[item]] = last;
    this.position[last] = this.position[item];
    urn.total = urn.count === 0 ? 0 : urn.total - this.weights[item];
    this.size--;
  }

  private insert(item: number): void {
    const { urns } = this;
    const weight = this.weights[item];
    float[0] = weight;
    const exponent = words[1] >>> 20;
    let at = this.urnOf[item];
    if (at >= urns.length || urns[at].exponent !== exponent) {
      for (at = 0; at < urns.length && urns[at].exponent !== exponent; ) at++;
      if (at === urns.length) urns.push(new Urn(exponent));
      this.urnOf[item] = at;
    }
    const urn = urns[at];
    if (urn.count === urn.items.length) urn.items = withRoom(urn.items, urn.count + 1);
    this.position[item] = urn.count;
    urn.items[urn.count++] = item;
    urn.total += weight;
    if (weight > urn.heaviest) urn.heaviest = weight;
    this.size++;
  }
}
