import { abs, gcd } from '../integer/vector.ts';

const HEAD_BITS = 2048;
const HALF_HEAD = 1n << BigInt(HEAD_BITS / 2 + 8);

export const bitsOf = (value: bigint) => 4 * value.toString(16).length;

/**
 * Lehmer's algorithm, for numbers of a million bits: Euclid's steps are found on the leading bits and applied together.
 * They form a unimodular matrix, so a step that is wrong for the whole numbers costs time but keeps the divisor.
 */
export function longGcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  for (;;) {
    if (a < b) [a, b] = [b, a];
    const shift = BigInt(bitsOf(a) - HEAD_BITS);
    if (!b || shift <= 0n) return gcd(a, b);
    let [x, y, p, q, r, s] = [a >> shift, b >> shift, 1n, 0n, 0n, 1n];
    while (y > HALF_HEAD) {
      const times = x / y;
      [x, y, p, q, r, s] = [y, x - times * y, r, s, p - times * r, q - times * s];
    }
    [a, b] = q ? [abs(p * a + q * b), abs(r * a + s * b)] : [b, a % b];
  }
}
