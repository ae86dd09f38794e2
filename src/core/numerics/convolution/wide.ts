/** `mantissa · 2^(256 · scale)`: all the digits of a float, and no overflow. Logarithms would lose digits and time. */
export interface Wide {
  mantissa: number;
  scale: number;
}

const UNIT = 2 ** 256;
/** By difference in scale. A term that lies further below another is lost in its rounding. */
const SHRINK = [1, 2 ** -256, 2 ** -512, 2 ** -768];

export const ONE: Wide = { mantissa: 1, scale: 0 };

export function wide(value: number, ownScale = 0): Wide {
  let mantissa = value;
  let scale = ownScale;
  for (; mantissa > UNIT && mantissa < Infinity; scale++) mantissa /= UNIT;
  for (; mantissa < 1 / UNIT && mantissa > 0; scale--) mantissa *= UNIT;
  return { mantissa, scale };
}

export const times = (a: Wide, b: Wide) => wide(a.mantissa * b.mantissa, a.scale + b.scale);

export function quotient(a: Wide, b: Wide): number {
  const { mantissa, scale } = wide(a.mantissa / b.mantissa, a.scale - b.scale);
  const half = 2 ** (128 * scale);
  return mantissa && mantissa * half * half;
}

export const log10 = ({ mantissa, scale }: Wide) => Math.log10(mantissa) + scale * Math.log10(UNIT);

/** Starts as zeros. */
export class WideArray {
  readonly mantissas: Float64Array;
  private readonly scales: Int32Array;

  constructor(readonly length: number) {
    this.mantissas = new Float64Array(length);
    this.scales = new Int32Array(length);
  }

  get(at: number): Wide {
    return { mantissa: this.mantissas[at], scale: this.scales[at] };
  }

  /** Adds `factor` times an entry of `source`. */
  addFrom(at: number, source: WideArray, from: number, factor: Wide): void {
    this.add(at, source.mantissas[from] * factor.mantissa, source.scales[from] + factor.scale);
  }

  add(at: number, mantissa: number, scale: number): void {
    if (mantissa === 0) return;
    const own = this.mantissas[at];
    const lead = own === 0 ? SHRINK.length : scale - this.scales[at];
    let total = mantissa;
    let top = scale;
    if (lead < 0) {
      total = -lead < SHRINK.length ? own + mantissa * SHRINK[-lead] : own;
      top = this.scales[at];
    } else if (lead < SHRINK.length) total += own * SHRINK[lead];
    if (total > UNIT) {
      total /= UNIT;
      top++;
    } else if (total < 1 / UNIT) {
      total *= UNIT;
      top--;
    }
    this.mantissas[at] = total;
    this.scales[at] = top;
  }
}
