import { withRoom } from '../../../numerics/arrays.ts';

/** What rounding dropped when `a + b` gave `sum` (Knuth's two-sum). */
function roundingOf(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/**
 * The present time, and a heap of the times at which clocks end. Each time carries what rounding dropped from it,
 * so that a million delays of 0.001 still end together with one of 1000.
 */
export class Calendar {
  now = 0;
  size = 0;
  private nowRest = 0;
  private heap = new Int32Array(16);
  /** By clock. */
  private position = new Int32Array(16);
  private end = new Float64Array(16);
  private endRest = new Float64Array(16);

  clear(): void {
    this.size = 0;
    this.moveTo(0);
  }

  /** The clock that ends first. There must be one. */
  get first(): number {
    return this.heap[0];
  }

  endOf(clock: number): number {
    return this.end[clock];
  }

  timeLeft(clock: number): number {
    return Math.max(0, this.end[clock] - this.now + (this.endRest[clock] - this.nowRest));
  }

  moveTo(time: number): void {
    this.now = time;
    this.nowRest = 0;
  }

  moveToEndOf(clock: number): void {
    if (this.end[clock] < this.now) return;
    this.now = this.end[clock];
    this.nowRest = this.endRest[clock];
  }

  /** Counts time from the present on. */
  rewind(): void {
    for (let at = 0; at < this.size; at++) {
      const clock = this.heap[at];
      this.setEnd(clock, this.end[clock], -this.now, this.endRest[clock] - this.nowRest);
    }
    this.moveTo(0);
  }

  add(clock: number, delay: number): void {
    if (clock >= this.end.length) {
      this.heap = withRoom(this.heap, clock + 1);
      this.position = withRoom(this.position, clock + 1);
      this.end = withRoom(this.end, clock + 1);
      this.endRest = withRoom(this.endRest, clock + 1);
    }
    // A heavy tail can overflow, and infinity would turn the rounding into NaN.
    this.setEnd(clock, this.now, Math.min(delay, 1e300), this.nowRest);
    this.settle(clock, this.size++);
  }

  remove(clock: number): void {
    const last = this.heap[--this.size];
    if (last !== clock) this.settle(last, this.position[clock]);
  }

  private setEnd(clock: number, a: number, b: number, rest: number): void {
    const sum = a + b;
    const dropped = roundingOf(a, b, sum) + rest;
    this.end[clock] = sum + dropped;
    this.endRest[clock] = roundingOf(sum, dropped, sum + dropped);
  }

  private precedes(a: number, b: number): boolean {
    const { end } = this;
    return end[a] < end[b] || (end[a] === end[b] && this.endRest[a] < this.endRest[b]);
  }

  /** Puts the clock into the heap's hole, or as far above or below it as the order asks. */
  private settle(clock: number, hole: number): void {
    const { heap, position, size } = this;
    let at = hole;
    while (at > 0 && this.precedes(clock, heap[(at - 1) >> 1])) {
      heap[at] = heap[(at - 1) >> 1];
      position[heap[at]] = at;
      at = (at - 1) >> 1;
    }
    for (let child = at === hole ? 2 * at + 1 : size; child < size; child = 2 * at + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], clock)) break;
      heap[at] = heap[child];
      position[heap[at]] = at;
      at = child;
    }
    heap[at] = clock;
    position[clock] = at;
  }
}
