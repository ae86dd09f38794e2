import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduced } from './fraction.ts';
import { longGcd } from './longGcd.ts';
import { monomial, ONE, plus, Ring, ZERO } from './ring.ts';

const term = fc
  .tuple(fc.bigInt(-9n, 9n), fc.nat(3), fc.nat(3), fc.nat(2))
  .map(([value, x, y, z]) => new Map([[monomial(0, x) + monomial(1, y) + monomial(2, z), value]]));
const polynomial = fc
  .array(term, { minLength: 1, maxLength: 5 })
  .map((terms) => terms.reduce((a, b) => plus(a, b), ZERO))
  .filter(({ size }) => size > 0);

test('a planted factor is cancelled whole', () => {
  fc.assert(
    fc.property(polynomial, polynomial, polynomial, (a, b, planted) => {
      const ring = new Ring(3, 1e7);
      // Nothing divides both a and ab + 1.
      const other = plus(ring.times(a, b), ONE);
      fc.pre(other.size > 0);
      const [above, below] = reduced(ring, ring.times(a, planted), ring.times(other, planted));
      expect([plus(ZERO, a), plus(ZERO, a, -1n)]).toContainEqual(above);
      expect(ring.times(above, other)).toEqual(ring.times(below, a));
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('the divisor of long numbers', () => {
  expect(longGcd(3n ** 9000n * 7n ** 4000n, -(5n ** 8000n) * 7n ** 5000n)).toBe(7n ** 4000n);
});
