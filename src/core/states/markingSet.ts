import type { Marking } from '../net/model.ts';
import { withRoom } from '../numerics/arrays.ts';
import { bitsFor, Packing } from './packing.ts';

const LARGE_INDEX = 2 ** 20;

/** Numbers markings in the order in which they are met. They lie packed in one array, found by open addressing. */
export class MarkingSet {
  size = 0;
  packing: Packing;
  lookedAhead = 0;
  private packed: Int32Array;
  /** 0 where free; else a marking's number plus one, under the high bits of its hash, which spare most comparisons. */
  private slots = new Int32Array(1024);

  /** `bits` is a first guess at each place's width; fields widen when they must. */
  constructor(bits: readonly number[]) {
    this.packing = new Packing(bits);
    this.packed = new Int32Array(256 * this.packing.words);
  }

  get bytes(): number {
    return 4 * (this.size * this.packing.words + this.slots.length);
  }

  /** Given the packing of its slices, it reads those instead of the places. */
  read(state: number, marking: Marking = new Int32Array(this.packing.bits.length), packing = this.packing): Marking {
    packing.unpack(this.packed, state * packing.words, marking);
    return marking;
  }

  /** The marking's number; it equals the former `size` when the marking is new. */
  add(marking: Marking): number {
    if (!this.packing.fits(marking)) this.widen(marking);
    const { words } = this.packing;
    this.reserve(1);
    this.packing.pack(marking, this.packed, this.size * words);
    return this.settle(this.size, hash(this.packed, this.size * words, words));
  }

  /**
   * As `add`, for the marking of `state` plus each of `count` changes, none of which overflows a field.
   * Change `c` is packed at `c` markings into `changes`.
   */
  addChanged(state: number, changes: Int32Array, chosen: Int32Array, count: number, successors: Int32Array): void {
    const { words } = this.packing;
    this.reserve(count);
    const { packed, slots, size } = this;
    let occupied = 0;
    for (let at = 0; at < count; at++) {
      const to = (size + at) * words;
      const change = chosen[at] * words;
      for (let word = 0; word < words; word++)
        packed[to + word] = packed[state * words + word] + changes[change + word];
      successors[at] = hash(packed, to, words);
      occupied |= slots[successors[at] & (slots.length - 1)];
    }
    // Reading all slots ahead lets their cache misses overlap; keeping the outcome keeps the reads from being dropped.
    this.lookedAhead = occupied;
    for (let at = 0; at < count; at++) successors[at] = this.settle(size + at, successors[at]);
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

  private reserve(count: number): void {
    const length = (this.size + count) * this.packing.words;
    if (length > this.packed.length) this.packed = withRoom(this.packed, length);
    // A large index gets fuller and grows by less, which trades a little time for much memory.
    while (this.size + count > this.slots.length * (this.slots.length < LARGE_INDEX ? 0.5 : 0.75)) {
      this.reindex(this.slots.length * (this.slots.length < LARGE_INDEX ? 4 : 2));
    }
  }

  /** The candidate lies past the last marking, and moves up to it if it is new. */
  private settle(candidate: number, hashed: number): number {
    const { packed, slots } = this;
    const { words } = this.packing;
    const mask = slots.length - 1;
    const from = candidate * words;
    let slot = hashed & mask;
    for (let entry = slots[slot]; entry !== 0; slot = (slot + 1) & mask, entry = slots[slot]) {
      if ((entry ^ hashed) & ~mask) continue;
      const known = ((entry & mask) - 1) * words;
      let word = 0;
      while (word < words && packed[known + word] === packed[from + word]) word++;
      if (word === words) return (entry & mask) - 1;
    }
    const state = this.size++;
    for (let word = 0; word < words; word++) packed[state * words + word] = packed[from + word];
    slots[slot] = (hashed & ~mask) | (state + 1);
    return state;
  }

  private reindex(length: number): void {
    const { packed } = this;
    const { words } = this.packing;
    const slots = new Int32Array(length);
    const mask = length - 1;
    for (let state = 0; state < this.size; state++) {
      const hashed = hash(packed, state * words, words);
      let slot = hashed & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hashed & ~mask) | (state + 1);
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
