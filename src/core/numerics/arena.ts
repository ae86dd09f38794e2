const SLAB = 1 << 15;

/** Cuts small arrays from shared slabs: giving each a buffer of its own costs more than the arithmetic done in it. */
export class Arena {
  private slab = new Float64Array(0);
  private used = 0;

  /** Filled with zeros. */
  take(length: number): Float64Array {
    if (length > SLAB / 8) return new Float64Array(length);
    if (this.used + length > this.slab.length) {
      this.slab = new Float64Array(Math.min(SLAB, 8 * (this.slab.length + length)));
      this.used = 0;
    }
    this.used += length;
    return this.slab.subarray(this.used - length, this.used);
  }
}
