/** The finaliser of MurmurHash3: a bijection in which every input bit flips half the output bits. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Layers of equal area cover the exponential density; the lowest includes the tail from `TAIL` on. */
const LAYERS = 256;
const TAIL = 7.69711747013105;
const WIDTHS = new Float64Array(LAYERS + 1);
WIDTHS.set([TAIL + 1, TAIL]);
for (let layer = 1; layer < LAYERS - 1; layer++) {
  WIDTHS[layer + 1] = -Math.log(Math.exp(-WIDTHS[layer]) + ((TAIL + 1) * Math.exp(-TAIL)) / WIDTHS[layer]);
}

/** Blackman and Vigna's xoshiro128**, of period 2^128 − 1. It needs only 32-bit integers, which is what makes it fast here. */
export class Random {
  /** Four words, not all 0. */
  constructor(private readonly state: Int32Array) {}

  /**
   * The stream that a list of whole numbers names, such as a seed and a job's number. Each is hashed to a point of the
   * period, so two streams of a billion draws overlap with a probability below 2^-96.
   */
  static stream(...key: number[]): Random {
    const state = Int32Array.of(0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344);
    for (const part of key) {
      state[0] ^= part;
      state[1] ^= Math.floor(part / 2 ** 32);
      for (let round = 0; round < 12; round++) {
        state[(round + 1) & 3] += scramble(state[round & 3] + Math.imul(round + 1, 0x9e3779b9));
      }
    }
    return new Random(state);
  }

  /** 32 random bits, as a signed integer. */
  word(): number {
    const { state } = this;
    const second = state[1];
    const third = state[2] ^ state[0];
    const fourth = state[3] ^ second;
    state[0] ^= fourth;
    state[1] = second ^ third;
    state[2] = third ^ (second << 9);
    state[3] = (fourth << 11) | (fourth >>> 21);
    const fivefold = Math.imul(second, 5);
    return Math.imul((fivefold << 7) | (fivefold >>> 25), 9);
  }

  /** One of 2^52 evenly spaced numbers strictly between 0 and 1. */
  uniform(): number {
    return ((this.word() >>> 6) * 2 ** 26 + (this.word() >>> 6) + 0.5) * 2 ** -52;
  }

  /** Of mean 1, by Marsaglia and Tsang's ziggurat, which needs no logarithm 98 times in 100. */
  exponential(): number {
    const word = this.word();
    const layer = word & (LAYERS - 1);
    const x = ((word >>> 8) * 2 ** 28 + (this.word() >>> 4) + 0.5) * 2 ** -52 * WIDTHS[layer];
    return x < WIDTHS[layer + 1] ? x : this.atEdge(layer, x);
  }

  private atEdge(layer: number, x: number): number {
    if (layer === 0) return TAIL + this.exponential();
    const [bottom, top] = [Math.exp(-WIDTHS[layer]), Math.exp(-WIDTHS[layer + 1])];
    return bottom + (top - bottom) * this.uniform() < Math.exp(-x) ? x : this.exponential();
  }
}
