import type { MarkingSet } from './markingSet.ts';
import type { Slices } from './packing.ts';

const SLICE_BITS = 12;

/** Adds up probabilities by place and token count. It counts whole slices of the packed markings, several places at once. */
export class Tally {
  private readonly slices: Slices;
  /** By slice, its value in the marking last added. */
  private readonly values: Int32Array;
  private readonly dense: Float64Array[];
  /** Counts that are large but few, as with a million tokens moved by the thousand. */
  private readonly sparse: Map<number, number>[];

  constructor(
    private readonly markings: MarkingSet,
    states: number,
  ) {
    this.slices = markings.packing.sliced(Math.min(SLICE_BITS, Math.log2(states) - 4));
    const limits = [...this.slices.packing.limit];
    this.values = new Int32Array(limits.length);
    this.dense = limits.map((limit) => new Float64Array(limit < 4 * states + 64 ? limit + 1 : 0));
    this.sparse = limits.map(() => new Map());
  }

  add(state: number, probability: number): void {
    const { values, dense, sparse } = this;
    this.markings.read(state, values, this.slices.packing);
    for (let slice = 0; slice < values.length; slice++) {
      const value = values[slice];
      if (value < dense[slice].length) dense[slice][value] += probability;
      else sparse[slice].set(value, (sparse[slice].get(value) ?? 0) + probability);
    }
  }

  /** In the marking last added. */
  tokensIn(place: number): number {
    const { slice, shift, limit } = this.slices.places[place];
    return (this.values[slice] >> shift) & limit;
  }

  /** The token counts that occur, in rising order, with their probabilities. */
  byPlace(): { tokens: number[]; probabilities: number[] }[] {
    return this.slices.places.map(({ slice, shift, limit }) => {
      const dense = this.dense[slice];
      const sparse = this.sparse[slice];
      const own = new Float64Array(dense.length && limit + 1);
      for (let value = 0; value < dense.length; value++) own[(value >> shift) & limit] += dense[value];
      // A slice that needs a map is too wide to hold a second place.
      const tokens = [...sparse.keys()].sort((a, b) => a - b);
      for (let count = 0; count < own.length; count++) if (own[count] > 0) tokens.push(count);
      return { tokens, probabilities: tokens.map((count) => own[count] ?? sparse.get(count)) };
    });
  }
}
