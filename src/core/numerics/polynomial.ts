/** Coefficients from the constant up, with no leading zero: the zero polynomial is empty. */
export type Polynomial = readonly number[];

export function polynomialOf(coefficients: readonly number[]): Polynomial {
  return coefficients.slice(0, coefficients.findLastIndex((coefficient) => coefficient !== 0) + 1);
}

export function addScaled(a: Polynomial, b: Polynomial, factor: number): Polynomial {
  const length = Math.max(a.length, b.length);
  return polynomialOf(Array.from({ length }, (_, power) => (a[power] ?? 0) + factor * (b[power] ?? 0)));
}

export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  return a.reduce<Polynomial>(
    (product, factor, power) => addScaled(product, [...new Array(power).fill(0), ...b], factor),
    [],
  );
}

/** Its sign for large arguments. */
export const finalSign = (polynomial: Polynomial) => Math.sign(polynomial.at(-1) ?? 0);

/**
 * A whole number, at least 0, from which it has its final sign. By Cauchy's rule the leading term then outweighs each
 * of the k terms that oppose it k times over.
 */
export function signSettles(polynomial: Polynomial): number {
  const degree = polynomial.length - 1;
  if (degree < 1) return 0;
  const ratios = polynomial.map((coefficient) => -coefficient / polynomial[degree]);
  const opposed = ratios.filter((ratio) => ratio > 0).length;
  const root = Math.max(
    0,
    ...ratios.map((ratio, power) => (ratio > 0 ? (opposed * ratio) ** (1 / (degree - power)) : 0)),
  );
  return Math.floor(root * (1 + 1e-9)) + 1;
}
