import type { Marking } from '../net/model.ts';

export const bitsFor = (tokens: number) => Math.max(1, 32 - Math.clz32(tokens));

export interface Slices {
  /** Reads the same words, with a field for each slice. */
  packing: Packing;
  places: { slice: number; shift: number; limit: number }[];
}

/** Where each place's tokens lie in a marking packed into 32-bit words. */
export class Packing {
  readonly words: number;
  /** By place, the most tokens that its field holds. */
  readonly limit: Int32Array;
  private readonly word: Int32Array;
  private readonly shift: Int32Array;

  constructor(readonly bits: readonly number[]) {
    this.limit = Int32Array.from(bits, (width) => 2 ** width - 1);
    this.word = new Int32Array(bits.length);
    this.shift = new Int32Array(bits.length);
    let word = 0;
    let used = 0;
    bits.forEach((width, place) => {
      if (used + width > 32) [word, used] = [word + 1, 0];
      this.word[place] = word;
      this.shift[place] = used;
      used += width;
    });
    this.words = word + 1;
  }

  fits(marking: Marking): boolean {
    for (let place = 0; place < marking.length; place++) if (marking[place] > this.limit[place]) return false;
    return true;
  }

  /** Also packs a change of marking: adding it word by word is right as long as no field overflows. */
  pack(marking: Marking, packed: Int32Array, offset: number): void {
    for (let word = 0; word < this.words; word++) packed[offset + word] = 0;
    for (let place = 0; place < marking.length; place++) {
      packed[offset + this.word[place]] += marking[place] << this.shift[place];
    }
  }

  /** Neighbouring fields joined into slices of up to `most` bits, and where each place lies in its slice. */
  sliced(most: number): Slices {
    const widths: number[] = [];
    const places = this.bits.map((width, place) => {
      if (this.shift[place] === 0 || widths[widths.length - 1] + width > most) widths.push(0);
      const slice = widths.length - 1;
      widths[slice] += width;
      return { slice, shift: widths[slice] - width, limit: this.limit[place] };
    });
    return { packing: new Packing(widths), places };
  }

  unpack(packed: Int32Array, offset: number, marking: Marking): void {
    const { word, shift, limit } = this;
    for (let place = 0; place < marking.length; place++) {
      marking[place] = (packed[offset + word[place]] >> shift[place]) & limit[place];
    }
  }
}
