import { SemiflowError } from '../errors.ts';
import { withRoom } from './arrays.ts';
import type { LabelledGraph } from './sparse.ts';

/** 12 bytes each. */
const MAX_ENTRIES = 100_000_000;

/** Sparse rows, written one after another. Equal targets within a row add up. */
export class RowPool {
  length = 0;
  target = new Int32Array(64);
  value = new Float64Array(64);
  private rowStart = 0;
  private readonly slotOf: Int32Array;

  constructor(targets: number) {
    this.slotOf = new Int32Array(targets).fill(-1);
  }

  beginRow(): number {
    this.rowStart = this.length;
    return this.rowStart;
  }

  add(target: number, value: number): void {
    if (this.slotOf[target] < this.rowStart) {
      if (this.length === this.target.length) this.grow();
      this.target[this.length] = target;
      this.slotOf[target] = this.length++;
    }
    this.value[this.slotOf[target]] += value;
  }

  /** Each edge has a label of its own, into `values()`. */
  toGraph(start: Int32Array): LabelledGraph {
    const label = new Uint32Array(this.length);
    for (let edge = 0; edge < label.length; edge++) label[edge] = edge;
    return { size: start.length - 1, start, target: this.target.subarray(0, this.length), label };
  }

  values(): Float64Array {
    return this.value.subarray(0, this.length);
  }

  private grow(): void {
    if (this.length >= MAX_ENTRIES) {
      throw new SemiflowError('limit', 'The Markov chain has more transitions than fit in memory. Try fewer tokens.');
    }
    this.target = withRoom(this.target, this.length + 1);
    this.value = withRoom(this.value, this.length + 1);
  }
}
