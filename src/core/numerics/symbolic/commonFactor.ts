// The heuristic greatest common divisor of Char, Geddes and Gonnet: put a large number for a variable, take the divisor
// of what is left, and read its digits as coefficients. A candidate that divides both polynomials is the greatest.
import { abs } from '../integer/vector.ts';
import { areSurelyCoprime } from './coprime.ts';
import { bitsOf, longGcd } from './longGcd.ts';
import { addTerm, exponentIn, monomial, ONE, type Polynomial, type Ring, TooLarge } from './ring.ts';

const TRIES = 6;
const MOST_BITS = 1.5e6;

const greatest = (a: Polynomial, of: (key: bigint) => number) =>
  [...a.keys()].reduce((most, key) => Math.max(most, of(key)), -Infinity);
const degreeIn = (a: Polynomial, variable: number) => greatest(a, (key) => exponentIn(key, variable));
const heightOf = (a: Polynomial) =>
  [...a.values()].reduce((most, value) => (abs(value) > most ? abs(value) : most), 0n);

function wholeDivisor(ring: Ring, values: Iterable<bigint>): bigint {
  let divisor = 0n;
  for (const value of values) {
    if (divisor === 1n) break;
    const [before, bits] = [bitsOf(divisor), bitsOf(value)];
    divisor = longGcd(divisor, value);
    ring.spend((Math.max(0, Math.min(before, bits) - bitsOf(divisor)) * bits) / 2e5);
  }
  return divisor;
}

/** The greatest single term that divides all of these, which are not 0. */
export function commonTerm(ring: Ring, ...all: Polynomial[]): Polynomial {
  const least = (variable: number) => Math.min(...all.map((a) => -greatest(a, (key) => -exponentIn(key, variable))));
  const key = ring.variables.reduce((total, variable) => total + monomial(variable, least(variable)), 0n);
  const coefficients = all.flatMap((a) => [...a.values()]);
  return new Map([[key, wholeDivisor(ring, coefficients)]]);
}

/** Of two polynomials that are not 0, up to its sign. */
export function commonFactor(ring: Ring, a: Polynomial, b: Polynomial): Polynomial {
  const terms = [commonTerm(ring, a), commonTerm(ring, b)];
  const [x, y] = [ring.over(a, terms[0]), ring.over(b, terms[1])];
  return ring.times(commonTerm(ring, ...terms), areSurelyCoprime(ring, x, y) ? ONE : ofPrimitives(ring, x, y));
}

/** Rates scale together, so most polynomials here are homogeneous, and one variable can be left out and put back. */
function ofPrimitives(ring: Ring, a: Polynomial, b: Polynomial): Polynomial {
  const degreeOf = (key: bigint) => ring.variables.reduce((total, variable) => total + exponentIn(key, variable), 0);
  const isHomogeneous = (p: Polynomial) => new Set([...p.keys()].map(degreeOf)).size === 1;
  if (!isHomogeneous(a) || !isHomogeneous(b)) return heuristic(ring, a, b);
  const dropped = ring.variables.reduce((best, next) => (degreeIn(a, next) > degreeIn(a, best) ? next : best));
  const factor = heuristic(ring, substitute(ring, a, dropped, 1n), substitute(ring, b, dropped, 1n));
  const degree = greatest(factor, degreeOf);
  return new Map([...factor].map(([key, value]) => [key + monomial(dropped, degree - degreeOf(key)), value]));
}

function substitute(ring: Ring, a: Polynomial, variable: number, value: bigint): Polynomial {
  const degree = degreeIn(a, variable);
  const bits = degree * bitsOf(value);
  if (bits > MOST_BITS) throw new TooLarge();
  ring.spend(a.size * (1 + bits / 500));
  const powers = [1n];
  while (powers.length <= degree) powers.push(powers[powers.length - 1] * value);
  const result = new Map<bigint, bigint>();
  for (const [key, coefficient] of a) {
    const exponent = exponentIn(key, variable);
    addTerm(result, key - monomial(variable, exponent), coefficient * powers[exponent]);
  }
  return result;
}

function fromDigits(a: Polynomial, variable: number, base: bigint): Polynomial {
  const result = new Map<bigint, bigint>();
  for (let [key, rest] of a) {
    for (; rest; key += monomial(variable)) {
      let digit = rest % base;
      if (2n * abs(digit) > base) digit -= digit > 0n ? base : -base;
      addTerm(result, key, digit);
      rest = (rest - digit) / base;
    }
  }
  return result;
}

function heuristic(ring: Ring, first: Polynomial, second: Polynomial): Polynomial {
  const divided = (p: Polynomial, by: bigint) => new Map([...p].map(([key, value]) => [key, value / by]));
  const content = wholeDivisor(ring, [...first.values(), ...second.values()]);
  const variable = ring.variables.find((one) => degreeIn(first, one) || degreeIn(second, one));
  if (variable === undefined) return new Map([[0n, content]]);
  const [a, b] = [divided(first, content), divided(second, content)];
  const [lower] = [heightOf(a), heightOf(b)].sort((x, y) => Number(x - y));
  let base = 2n * lower + 29n;
  for (let tried = 0; tried < TRIES; tried++, base = base * 31n + 12n) {
    const [x, y] = [substitute(ring, a, variable, base), substitute(ring, b, variable, base)];
    if (!x.size || !y.size) continue;
    const digits = fromDigits(heuristic(ring, x, y), variable, base);
    const candidate = divided(digits, wholeDivisor(ring, digits.values()));
    if (ring.quotient(a, candidate) && ring.quotient(b, candidate))
      return ring.times(candidate, new Map([[0n, content]]));
  }
  throw new TooLarge();
}
