import { commonFactor } from './commonFactor.ts';
import { constant, leadingKey, ONE, type Polynomial, plus, type Ring, ZERO } from './ring.ts';

/** A rational function in lowest terms, whose denominator leads with a positive coefficient. */
export type Fraction = readonly [numerator: Polynomial, denominator: Polynomial];

export const NOTHING: Fraction = [ZERO, ONE];
export const UNIT: Fraction = [ONE, ONE];

export function reduced(ring: Ring, numerator: Polynomial, denominator: Polynomial): Fraction {
  if (!numerator.size) return NOTHING;
  const factor = commonFactor(ring, numerator, denominator);
  const [above, below] = [ring.over(numerator, factor), ring.over(denominator, factor)];
  return (below.get(leadingKey(below)) ?? 0n) > 0n ? [above, below] : [plus(ZERO, above, -1n), plus(ZERO, below, -1n)];
}

/** The decimal that a number is written as: 0.1 is one tenth, and not the binary number nearest to it. */
export function decimalOf(value: number): [bigint, bigint] {
  const [digits, exponent = '0'] = String(value).split('e');
  const [whole, decimals = ''] = digits.split('.');
  const shift = BigInt(Number(exponent) - decimals.length);
  const numerator = BigInt(whole + decimals);
  return shift < 0n ? [numerator, 10n ** -shift] : [numerator * 10n ** shift, 1n];
}

export function fractionOf(ring: Ring, value: number): Fraction {
  const [numerator, denominator] = decimalOf(value);
  return reduced(ring, constant(numerator), constant(denominator));
}

export const add = (ring: Ring, [a, b]: Fraction, [c, d]: Fraction, sign = 1n): Fraction => {
  const shared = commonFactor(ring, b, d);
  const [onlyB, onlyD] = [ring.over(b, shared), ring.over(d, shared)];
  return reduced(ring, plus(ring.times(a, onlyD), ring.times(c, onlyB), sign), ring.times(b, onlyD));
};

/** Cancels across first, which keeps the products small. */
export function multiply(ring: Ring, [a, b]: Fraction, [c, d]: Fraction): Fraction {
  const [[p, q], [r, s]] = [reduced(ring, a, d), reduced(ring, c, b)];
  return p.size && r.size ? [ring.times(p, r), ring.times(q, s)] : NOTHING;
}

/** The numerators of the fractions over their least common denominator. */
export function overOne(ring: Ring, fractions: Fraction[]): { numerators: Polynomial[]; denominator: Polynomial } {
  const denominator = fractions.reduce((all, [, own]) => ring.times(all, reduced(ring, own, all)[0]), ONE);
  return { numerators: fractions.map(([a, b]) => ring.times(a, ring.over(denominator, b))), denominator };
}
