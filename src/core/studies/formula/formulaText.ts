import { toTex } from '../../net/expressions/write.ts';
import { sum } from '../../numerics/arrays.ts';
import { abs } from '../../numerics/integer/vector.ts';
import { commonTerm } from '../../numerics/symbolic/commonFactor.ts';
import { decimalOf, type Fraction } from '../../numerics/symbolic/fraction.ts';
import { exponentIn, ONE, type Polynomial, type Ring } from '../../numerics/symbolic/ring.ts';

interface Monomial {
  coefficient: bigint;
  /** By parameter of the formula. */
  powers: number[];
}

/** `factor · numerator / denominator` in lowest terms, as plain data. */
export interface Formula {
  parameters: string[];
  /** The formula holds for these values only. */
  held: Map<string, number>;
  factor: Monomial;
  numerator: Monomial[];
  denominator: Monomial[];
}

export interface FractionTex {
  above: string;
  /** '1' when there is no fraction. */
  below: string;
}

export function written(ring: Ring, [above, below]: Fraction, parameters: string[], held: Formula['held']): Formula {
  const termsOf = (polynomial: Polynomial) =>
    Array.from(polynomial, ([key, coefficient]) => ({
      coefficient,
      powers: ring.variables.map((variable) => exponentIn(key, variable)),
    })).sort((a, b) => a.powers.map((power, at) => b.powers[at] - power).find(Boolean) ?? 0);
  const factor = above.size > 1 ? commonTerm(ring, above) : ONE;
  const numerator = termsOf(ring.over(above, factor));
  return { parameters, held, factor: termsOf(factor)[0], numerator, denominator: termsOf(below) };
}

/** Worked out in whole numbers, since the terms may nearly cancel. */
export function valueAt({ parameters, factor, numerator, denominator }: Formula, values: ReadonlyMap<string, number>) {
  const decimals = parameters.map((name) => decimalOf(values.get(name) ?? 0));
  const exactly = (terms: Monomial[]) => {
    const degrees = decimals.map((_, at) => Math.max(0, ...terms.map(({ powers }) => powers[at])));
    const scaled = ({ coefficient, powers }: Monomial) =>
      decimals.reduce(
        (all, [p, q], at) => all * p ** BigInt(powers[at]) * q ** BigInt(degrees[at] - powers[at]),
        coefficient,
      );
    const total = terms.reduce((all, term) => all + scaled(term), 0n);
    return [total, scaled({ coefficient: 1n, powers: degrees.map(() => 0) })];
  };
  const [[a, b], [c, d], [e, f]] = [[factor], numerator, denominator].map(exactly);
  const [above, below] = [a * c * f, b * d * e];
  if (!below) return NaN;
  const shift = Math.max(0, 22 + String(below).length - String(above).length);
  return Number(`${(above * 10n ** BigInt(shift)) / below}e-${shift}`);
}

const symbolOf = (name: string) => toTex({ type: 'parameter', name, start: 0, end: 0 });
const raised = (symbol: string, power: number) => (power === 1 ? symbol : `${symbol}^{${power}}`);

function sumTex(terms: Monomial[], symbols: string[]): string {
  const parts = terms.map(({ coefficient, powers }, at) => {
    const letters = powers.flatMap((power, variable) => (power ? raised(symbols[variable], power) : []));
    const number = abs(coefficient) === 1n && letters.length ? [] : [abs(coefficient)];
    return `${coefficient < 0n ? '- ' : at ? '+ ' : ''}${[...number, ...letters].join('\\,')}`;
  });
  return parts.join(' ') || '0';
}

const productTex = (factors: string[]) => {
  const kept = factors.filter((factor) => factor !== '1');
  if (kept.length < 2) return kept[0] ?? '1';
  return kept.map((factor) => (/(^| )[+-] /.test(factor) ? `(${factor})` : factor)).join('\\,');
};

export const fractionTex = ({ above, below }: FractionTex) => (below === '1' ? above : `\\frac{${above}}{${below}}`);

export function formulaTex({ parameters, factor, numerator, denominator }: Formula): FractionTex {
  const symbols = parameters.map(symbolOf);
  return {
    above: productTex([sumTex([factor], symbols), sumTex(numerator, symbols)]),
    below: sumTex(denominator, symbols),
  };
}

/**
 * As textbooks write a formula in two rates: in their ratio ρ, and with a geometric series summed, which leaves out ρ = 1.
 * Undefined where it has no such form.
 */
export function inRatio({ parameters, held, factor, numerator, denominator }: Formula) {
  const used = parameters.flatMap((_, at) =>
    [factor, ...numerator, ...denominator].some(({ powers }) => powers[at]) ? at : [],
  );
  const degrees = [[factor], numerator, denominator].map((terms) => [
    ...new Set(terms.map(({ powers }) => sum(powers))),
  ]);
  if (used.length !== 2 || degrees.some(({ length }) => length !== 1) || denominator.length < 2) return undefined;
  const taken = [...parameters, ...held.keys()];
  const letter = ['ρ', 'r', 'x'].find((name) => !taken.includes(name));
  if (!letter) return undefined;
  const [ratio, first, second] = [letter, ...used.map((at) => parameters[at])].map(symbolOf);
  const rising = (terms: Monomial[]) =>
    sumTex(terms.map(({ coefficient, powers }) => ({ coefficient, powers: [powers[used[0]]] })).reverse(), [ratio]);
  const dimension = degrees[0][0] + degrees[1][0] - degrees[2][0];
  const scale = (power: number) => (power > 0 ? raised(second, power) : '1');
  const count = denominator.length;
  const isSummed =
    count > 2 &&
    denominator.every(({ coefficient, powers }, at) => coefficient === 1n && powers[used[0]] === count - 1 - at);
  const factors = [rising([factor]), scale(dimension), isSummed ? `1 - ${ratio}` : '1', rising(numerator)];
  return {
    ratio,
    meaning: `${first} / ${second}`,
    isSummed,
    above: productTex(factors),
    below: productTex([scale(-dimension), isSummed ? `1 - ${raised(ratio, count)}` : rising(denominator)]),
  };
}
