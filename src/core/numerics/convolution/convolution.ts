// Buzen's convolution, over several totals at once. A total is a dimension of the table only from its first item to its
// last, so a long chain of shared resources never needs more than a few dimensions.
import { SemiflowError } from '../../errors.ts';
import type { Task } from '../../task.ts';
import type { Sparse } from '../integer/vector.ts';
import { ONE, times, type Wide, WideArray, wide } from './wide.ts';

/** Something that is there n times, with the weight `ratios[0] · … · ratios[n - 1]`. The last ratio repeats. */
export interface Item {
  /** What one of it takes from each total. Not empty. */
  uses: Sparse;
  ratios: readonly number[];
}

export const MAX_TABLE = 5_000_000;
const MAX_WORK = 1e9;
/** Entries of the tables that are kept for the next sum, which begins with the same items. */
const MAX_KEPT = 2_000_000;

export function weightsOf(ratios: readonly number[], most: number): Wide[] {
  const weights = [ONE];
  for (let n = 0; n < most; n++) weights.push(times(weights[n], wide(ratios[Math.min(n, ratios.length - 1)])));
  return weights;
}

/** By how much of each dimension is used, the total weight. The first dimension runs fastest. */
interface Table {
  dimensions: number[];
  values: WideArray;
}

/** Sums of weights over all the ways in which the items use up the totals. */
export class Convolution {
  private readonly order: number[];
  private readonly prefixes: Table[] = [];
  private work = 0;

  constructor(
    private readonly items: readonly Item[],
    private readonly totals: ReadonlyMap<number, number>,
  ) {
    this.order = this.narrowOrder();
  }

  /** The normalising constant, for totals that are smaller by `less`. */
  async constant(task: Task, less: Sparse = new Map()): Promise<Wide> {
    if ([...less].some(([key, amount]) => amount >= this.lengthOf(key))) return wide(0);
    return (await this.without([], task, less))(new Map());
  }

  /** Gives the constant of all other items, for totals that are smaller by what these use. */
  async without(skipped: readonly number[], task: Task, less: Sparse = new Map()): Promise<(used: Sparse) => Wide> {
    const kept = skipped.flatMap((item) => [...this.items[item].uses.keys()]);
    const order = this.order.filter((item) => !skipped.includes(item));
    const lastUse = new Map(order.flatMap((item) => [...this.items[item].uses.keys()].map((key) => [key, item])));
    let table: Table = { dimensions: [], values: new WideArray(1) };
    table.values.add(0, 1, 0);
    let isShared = less.size === 0;
    for (const [step, item] of order.entries()) {
      isShared &&= item === this.order[step];
      if (isShared && this.prefixes[step]) {
        table = this.prefixes[step];
        continue;
      }
      const keys = [...this.items[item].uses.keys()];
      table = await this.add(this.widened(table, keys), this.items[item], task);
      for (const key of keys) {
        if (lastUse.get(key) === item && !kept.includes(key)) table = this.closed(table, key, less.get(key) ?? 0);
      }
      if (isShared && table.values.length * this.order.length <= MAX_KEPT) this.prefixes[step] = table;
    }
    const { dimensions, values } = this.widened(table, kept);
    const strides = this.stridesOf(dimensions);
    return (used) =>
      values.get(dimensions.reduce((at, key, d) => at - strides[d] * (used.get(key) ?? 0), values.length - 1));
  }

  private lengthOf(key: number): number {
    return (this.totals.get(key) ?? 0) + 1;
  }

  private sizeOf(keys: Iterable<number>): number {
    return [...keys].reduce((size, key) => size * this.lengthOf(key), 1);
  }

  private stridesOf(dimensions: number[]): number[] {
    return dimensions.map((_, d) => this.sizeOf(dimensions.slice(0, d)));
  }

  /** Greedily the item that leaves the smallest table; among equals the dearest, since early tables are mostly 0. */
  private narrowOrder(): number[] {
    const waiting = new Set(this.items.keys());
    const users = new Map<number, number>();
    for (const { uses } of this.items) for (const key of uses.keys()) users.set(key, (users.get(key) ?? 0) + 1);
    const open = new Set<number>();
    const growth = (item: number) => {
      const keys = [...this.items[item].uses.keys()];
      // A total that is half done comes before one that is not begun, or all would come to be open at once.
      const detached = open.size && !keys.some((key) => open.has(key)) ? MAX_TABLE : 1;
      return (
        (detached * this.sizeOf(keys.filter((key) => !open.has(key)))) /
        this.sizeOf(keys.filter((key) => users.get(key) === 1))
      );
    };
    const order: number[] = [];
    while (waiting.size) {
      const [{ item }] = Array.from(waiting, (item) => ({ item, growth: growth(item) })).sort(
        (a, b) => a.growth - b.growth || this.items[b.item].ratios.length - this.items[a.item].ratios.length,
      );
      waiting.delete(item);
      order.push(item);
      for (const key of this.items[item].uses.keys()) {
        users.set(key, (users.get(key) ?? 0) - 1);
        if (users.get(key)) open.add(key);
        else open.delete(key);
      }
    }
    return order;
  }

  private widened(table: Table, keys: number[]): Table {
    const dimensions = [...new Set([...table.dimensions, ...keys])];
    if (dimensions.length === table.dimensions.length) return table;
    if (this.sizeOf(dimensions) > MAX_TABLE) throw tooLarge();
    const values = new WideArray(this.sizeOf(dimensions));
    for (let at = 0; at < table.values.length; at++) values.addFrom(at, table.values, at, ONE);
    return { dimensions, values };
  }

  /** The slice in which all of one total is used, but for `less`. */
  private closed({ dimensions, values }: Table, key: number, less: number): Table {
    const [stride, length] = [this.stridesOf(dimensions)[dimensions.indexOf(key)], this.lengthOf(key)];
    const slice = new WideArray(values.length / length);
    for (let at = 0; at < slice.length; at++) {
      const inner = at % stride;
      slice.addFrom(at, values, (at - inner) * length + (length - 1 - less) * stride + inner, ONE);
    }
    return { dimensions: dimensions.filter((other) => other !== key), values: slice };
  }

  /** Counts past the listed ratios are geometric, and so follow from one running sum. */
  private async add({ dimensions, values }: Table, { uses, ratios }: Item, task: Task): Promise<Table> {
    const strides = this.stridesOf(dimensions);
    const axes = [...uses].map(([key, amount]) => ({
      amount,
      length: this.lengthOf(key),
      stride: strides[dimensions.indexOf(key)],
    }));
    const shift = axes.reduce((total, { amount, stride }) => total + amount * stride, 0);
    const head = ratios.length - 1;
    const [weights, ratio] = [weightsOf(ratios, head), wide(ratios[head])];
    const running = new WideArray(values.length);
    const sums = head ? new WideArray(values.length) : running;
    const addRange = (from: number): number => {
      let at = from;
      let work = 0;
      for (; at < values.length && work < 50_000; at++, work++) {
        let room = Infinity;
        for (let axis = 0; axis < axes.length; axis++) {
          const { amount, length, stride } = axes[axis];
          room = Math.min(room, Math.floor((length - 1 - (Math.floor(at / stride) % length)) / amount));
        }
        if (values.mantissas[at] !== 0) {
          const listed = Math.min(head, room + 1);
          for (let n = 0; n < listed; n++) sums.addFrom(at + n * shift, values, at, weights[n]);
          if (head <= room) running.addFrom(at + head * shift, values, at, weights[head]);
          work += listed;
        }
        if (head) sums.addFrom(at, running, at, ONE);
        if (room > 0) running.addFrom(at + shift, running, at, ratio);
      }
      this.work += work;
      return at;
    };
    for (let at = 0; at < values.length; at = addRange(at)) {
      if (this.work > MAX_WORK) throw tooLarge();
      if (task.due) await task.pause({ stage: 'Convolving' });
    }
    return { dimensions, values: sums };
  }
}

const tooLarge = () =>
  new SemiflowError('limit', 'The invariants share too many tokens to convolve. Try fewer tokens.');
