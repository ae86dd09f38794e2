/** Whole coefficients by monomial, none of them 0. A monomial packs its exponents, so that a product is a sum. */
export type Polynomial = ReadonlyMap<bigint, bigint>;

export const MOST_VARIABLES = 12;
const BITS = 10n;
/** The top bit of each exponent stays clear, and so shows a carry or a borrow. */
const GUARDS = BigInt(`0b${'1000000000'.repeat(MOST_VARIABLES)}`);

export class TooLarge extends Error {}

export const constant = (value: bigint): Polynomial => new Map(value ? [[0n, value]] : []);
export const ZERO = constant(0n);
export const ONE = constant(1n);

export const monomial = (variable: number, exponent = 1) => BigInt(exponent) << (BITS * BigInt(variable));
export const exponentIn = (key: bigint, variable: number) => Number((key >> (BITS * BigInt(variable))) & 1023n);

export function addTerm(to: Map<bigint, bigint>, key: bigint, coefficient: bigint): void {
  const total = (to.get(key) ?? 0n) + coefficient;
  if (total) to.set(key, total);
  else to.delete(key);
}

export function plus(a: Polynomial, b: Polynomial, sign = 1n): Polynomial {
  const total = new Map(a);
  for (const [key, coefficient] of b) addTerm(total, key, sign * coefficient);
  return total;
}

export function leadingKey(a: Polynomial): bigint {
  let most = 0n;
  for (const key of a.keys()) if (key > most) most = key;
  return most;
}

/** Polynomials in some variables. It counts steps, not seconds, so that every machine gives up at the same point. */
export class Ring {
  readonly variables: number[];

  constructor(
    count: number,
    private steps: number,
  ) {
    if (count > MOST_VARIABLES) throw new TooLarge();
    this.variables = Array.from({ length: count }, (_, variable) => variable);
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new TooLarge();
  }

  times(a: Polynomial, b: Polynomial): Polynomial {
    this.spend(a.size * b.size);
    const product = new Map<bigint, bigint>();
    for (const [x, p] of a) for (const [y, q] of b) addTerm(product, x + y, p * q);
    for (const key of product.keys()) if (key & GUARDS) throw new TooLarge();
    return product;
  }

  /** Undefined unless `b` divides `a`. */
  quotient(a: Polynomial, b: Polynomial): Polynomial | undefined {
    const lead = leadingKey(b);
    const by = b.get(lead) ?? 0n;
    const rest = new Map(a);
    const quotient = new Map<bigint, bigint>();
    while (rest.size) {
      this.spend(b.size + rest.size / 8);
      const top = leadingKey(rest);
      const [key, coefficient] = [top - lead, rest.get(top) ?? 0n];
      if (key < 0n || key & GUARDS || coefficient % by) return undefined;
      const factor = coefficient / by;
      quotient.set(key, factor);
      for (const [y, q] of b) addTerm(rest, key + y, -factor * q);
    }
    return quotient;
  }

  /** For a `b` that is known to divide `a`. */
  over(a: Polynomial, b: Polynomial): Polynomial {
    const quotient = this.quotient(a, b);
    if (!quotient) throw new Error('A division of polynomials left a remainder.');
    return quotient;
  }
}
