import { exponentIn, type Polynomial, type Ring } from './ring.ts';

/** Below 2²⁶, so that a product of two residues is exact in floating point. */
const PRIME = 67_108_859;

function power(base: number, exponent: number): number {
  if (!exponent) return 1;
  const half = power((base * base) % PRIME, exponent >> 1);
  return exponent % 2 ? (half * base) % PRIME : half;
}

/** By rising power of one variable, with the others set to arbitrary residues. */
function imageOf(ring: Ring, a: Polynomial, kept: number): number[] {
  ring.spend(a.size * ring.variables.length);
  const image: number[] = [];
  for (const [key, coefficient] of a) {
    let value = Number(coefficient % BigInt(PRIME)) + PRIME;
    for (const other of ring.variables) {
      if (other !== kept)
        value = ((value % PRIME) * power(7919 + 104_729 * other ** 2, exponentIn(key, other))) % PRIME;
    }
    const at = exponentIn(key, kept);
    image[at] = ((image[at] ?? 0) + value) % PRIME;
  }
  return Array.from(image, (value) => value ?? 0);
}

function remainder(a: number[], b: number[]): number[] {
  const rest = [...a];
  const inverse = power(b[b.length - 1], PRIME - 2);
  while (rest.length >= b.length || rest.at(-1) === 0) {
    const factor = PRIME - ((rest[rest.length - 1] * inverse) % PRIME);
    const shift = rest.length - b.length;
    if (shift >= 0)
      for (const [at, value] of b.entries()) rest[shift + at] = (rest[shift + at] + factor * value) % PRIME;
    rest.pop();
  }
  return rest;
}

/** True proves that only numbers divide both: a common factor would show in each image that keeps its degree. */
export function areSurelyCoprime(ring: Ring, a: Polynomial, b: Polynomial): boolean {
  return ring.variables.every((variable) => {
    let [x, y] = [imageOf(ring, a, variable), imageOf(ring, b, variable)];
    if (!x.at(-1) || !y.at(-1)) return false;
    while (y.length) [x, y] = [y, remainder(x, y)];
    return x.length === 1;
  });
}
