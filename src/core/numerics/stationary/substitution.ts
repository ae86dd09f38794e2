import { indexOfMax, normalise } from '../arrays.ts';
import type { Factorisation } from './elimination.ts';

/** More than any rate that underflow can have turned into 0. */
const LOST_RATE = 1e-300;

/** The stationary distribution, or undefined when it hangs on rates that underflowed. */
export function stationaryFromFactors(factorisation: Factorisation): Float64Array | undefined {
  const distribution = substitute(factorisation, 0);
  if (distribution.every((probability) => probability > 1e-200)) return distribution;
  // Beyond a valley deeper than floating point there may lie a second peak. It shows when lost rates are put back.
  const generous = substitute(factorisation, LOST_RATE);
  return generous.every((probability, i) => Math.abs(probability - distribution[i]) < 1e-13) ? distribution : undefined;
}

/** Each value carries its own power of two: along a long queue they span far more than a double does. */
function substitute({ size, factors, last }: Factorisation, extraRate: number): Float64Array {
  const mantissa = new Float64Array(size);
  const exponent = new Float64Array(size).fill(-Infinity);
  mantissa[last] = 1;
  exponent[last] = 0;
  const local = new Float64Array(factors.reduce((widest, { states }) => Math.max(widest, states.length), 0));
  for (let f = factors.length - 1; f >= 0; f--) {
    const { states, count, inward } = factors[f];
    const width = states.length;
    let unit = -Infinity;
    for (let i = count; i < width; i++) unit = Math.max(unit, exponent[states[i]]);
    if (unit === -Infinity) continue;
    for (let i = count; i < width; i++) local[i] = mantissa[states[i]] * powerOfTwo(exponent[states[i]] - unit);
    for (let k = count - 1; k >= 0; k--) {
      let inflow = extraRate;
      for (let i = k + 1; i < width; i++) inflow += local[i] * inward[k * width + i];
      local[k] = inflow / inward[k * width + k];
      if (local[k] < 1e-305) continue;
      const power = Math.floor(Math.log2(local[k]));
      mantissa[states[k]] = local[k] * powerOfTwo(-power);
      exponent[states[k]] = unit + power;
      if (power < 16) continue;
      for (let i = k; i < width; i++) local[i] *= powerOfTwo(-power);
      unit += power;
    }
  }
  const top = exponent[indexOfMax(exponent)];
  for (let i = 0; i < size; i++) mantissa[i] *= powerOfTwo(exponent[i] - top);
  return normalise(mantissa);
}

const POWERS = Float64Array.from({ length: 2047 }, (_, at) => 2 ** (at - 1023));
const powerOfTwo = (power: number) => (power < -1023 ? 0 : POWERS[power + 1023]);
