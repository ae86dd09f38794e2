import type { Expression } from '../../net/expressions/syntax.ts';
import type { Trends } from './trends.ts';

/** With n ≥ `from` tokens, and at least one, the expression is at most `factor · n^degree · base^n` in size. */
export interface Envelope {
  from: number;
  factor: number;
  degree: number;
  base: number;
}

const UNIT: Envelope = { from: 1, factor: 1, degree: 0, base: 1 };
const UNKNOWN: Envelope = { from: NaN, factor: NaN, degree: NaN, base: NaN };

export const envelopeOfSum = (a: Envelope, b: Envelope): Envelope => ({
  from: Math.max(a.from, b.from),
  factor: a.factor + b.factor,
  degree: Math.max(a.degree, b.degree),
  base: Math.max(a.base, b.base),
});

const ofProduct = (a: Envelope, b: Envelope): Envelope => ({
  from: Math.max(a.from, b.from),
  factor: a.factor * b.factor,
  degree: a.degree + b.degree,
  base: a.base * b.base,
});

const ofPower = ({ from, factor, degree, base }: Envelope, power: number): Envelope => ({
  from,
  factor: factor ** power,
  degree: degree * power,
  base: base ** power,
});

/** Bounds what an expression can add to a mean from far out. Its `from` is NaN where no bound is known. */
export function envelopeOf(node: Expression, trends: Trends): Envelope {
  const of = (part: Expression) => envelopeOf(part, trends);
  const onceAboveOne = (part: Expression): Envelope => ({ ...UNIT, from: trends.exceeds(part, 1) ?? NaN });
  const exponential = (base: number, exponent: Expression): Envelope => {
    const trend = trends.trend(exponent);
    if (!trend || trend.polynomial.length > 2) return UNKNOWN;
    const [offset = 0, slope = 0] = trend.polynomial;
    return { from: trend.from, factor: base ** offset, degree: 0, base: base ** slope };
  };

  const trend = trends.trend(node);
  if (trend) {
    const factor = trend.polynomial.reduce((total, coefficient) => total + Math.abs(coefficient), 0);
    return { from: trend.from, factor, degree: Math.max(0, trend.polynomial.length - 1), base: 1 };
  }
  if (node.type === 'unary') return node.operator === '!' ? UNIT : of(node.operand);
  if (node.type === 'call') {
    const { name, operands } = node;
    if (name === 'exp') return exponential(Math.E, operands[0]);
    if (name === 'sqrt') return ofPower(of(operands[0]), 0.5);
    if (name === 'log') return ofProduct(of(operands[0]), onceAboveOne(operands[0]));
    // The unit leaves room for rounding up.
    return operands.map(of).reduce(envelopeOfSum, UNIT);
  }
  if (node.type !== 'binary') return UNKNOWN;
  const { operator, left, right } = node;
  if (operator === '+' || operator === '-') return envelopeOfSum(of(left), of(right));
  if (operator === '*') return ofProduct(of(left), of(right));
  if (operator !== '/' && operator !== '^') return UNIT;
  const [base, fixed] = [trends.value(left), trends.value(right)];
  const settled = { ...UNIT, from: (fixed ?? base)?.from ?? NaN };
  if (operator === '/') {
    return ofProduct(of(left), fixed ? { ...settled, factor: 1 / Math.abs(fixed.value) } : onceAboveOne(right));
  }
  if (fixed) return ofProduct(settled, fixed.value < 0 ? onceAboveOne(left) : ofPower(of(left), fixed.value));
  return base ? ofProduct(settled, exponential(Math.abs(base.value), right)) : UNKNOWN;
}
