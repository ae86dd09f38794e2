import type { Marking } from '../net/model.ts';
import { withRoom } from '../numerics/arrays.ts';
import { bitsFor, Packing } from './packing.ts';

/** Numbers markings in the order in which they are met. They lie packed in one array, found by open addressing. */
export class MarkingSet {
  size = 0;
  packing: Packing;
  private packed: Int32Array;
  /** A marking's number plus one, or 0 where the slot is free. */
  private slots = new Int32Array(1024);

  /** `bits` is a first guess at each place's width; fields widen when they must. */
  constructor(bits: readonly number[]) {
    this.packing = new Packing(bits);
    this.packed = new Int32Array(256 * this.packing.words);
  }

  get bytes(): number {
    return 4 * (this.size * this.packing.words + this.slots.length);
  }

  read(state: number, marking: Marking = new Int32Array(this.packing.bits.length)): Marking {
    this.packing.unpack(this.packed, state * this.packing.words, marking);
    return marking;
  }

  /** The marking's number; it equals the former `size` when the marking is new. */
  add(marking: Marking): number {
    if (!this.packing.fits(marking)) this.widen(marking);
    this.packing.pack(marking, this.packed, this.size * this.packing.words);
    return this.settleCandidate();
  }

  /** As `add`, for the marking of `state` plus a change that is packed at `offset` and overflows no field. */
  addChanged(state: number, changes: Int32Array, offset: number): number {
    const { packed } = this;
    const { words } = this.packing;
    const from = state * words;
    const to = this.size * words;
    for (let word = 0; word < words; word++) packed[to + word] = packed[from + word] + changes[offset + word];
    return this.settleCandidate();
  }

  /** The marking's number, or -1. It reads through them all, and so needs no index. */
  indexOf(marking: Marking): number {
    const { packed, packing, size } = this;
    const { words } = packing;
    if (!packing.fits(marking)) return -1;
    const wanted = new Int32Array(words);
    packing.pack(marking, wanted, 0);
    for (let state = 0; state < size; state++) {
      let word = 0;
      while (word < words && packed[state * words + word] === wanted[word]) word++;
      if (word === words) return state;
    }
    return -1;
  }

  /** Frees the index. Markings can still be read, but none added. */
  seal(): void {
    this.slots = new Int32Array(0);
  }

  /** The candidate lies just past the last marking, where it stays if it is new. */
  private settleCandidate(): number {
    const { packed, slots, size } = this;
    const { words } = this.packing;
    const candidate = size * words;
    const mask = slots.length - 1;
    let slot = hash(packed, candidate, words) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const known = (slots[slot] - 1) * words;
      let word = 0;
      while (word < words && packed[known + word] === packed[candidate + word]) word++;
      if (word === words) return slots[slot] - 1;
    }
    slots[slot] = ++this.size;
    this.packed = withRoom(packed, (this.size + 1) * words);
    if (2 * this.size > slots.length) this.reindex(2 * slots.length);
    return size;
  }

  private reindex(length: number): void {
    const { packed } = this;
    const { words } = this.packing;
    const slots = new Int32Array(length);
    for (let state = 0; state < this.size; state++) {
      let slot = hash(packed, state * words, words) & (length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (length - 1);
      slots[slot] = state + 1;
    }
    this.slots = slots;
  }

  private widen(marking: Marking): void {
    // A field that overflows once tends to go on growing, so it gets room to spare.
    const widths = this.packing.bits.map((width, place) =>
      bitsFor(marking[place]) > width ? Math.min(31, bitsFor(marking[place]) + (width >> 1)) : width,
    );
    const wider = new Packing(widths);
    const packed = new Int32Array(2 * (this.size + 1) * wider.words);
    const old = new Int32Array(marking.length);
    for (let state = 0; state < this.size; state++) wider.pack(this.read(state, old), packed, state * wider.words);
    this.packing = wider;
    this.packed = packed;
    this.reindex(this.slots.length);
  }
}

function hash(packed: Int32Array, offset: number, words: number): number {
  let mixed = 0;
  for (let word = 0; word < words; word++) {
    mixed = Math.imul(mixed ^ packed[offset + word], 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  mixed = Math.imul(mixed, 0x85ebca6b);
  return mixed ^ (mixed >>> 16);
}
