import { compileExpression } from '../../../core/net/expressions/evaluate.ts';
import { tryParse } from '../../../core/net/expressions/parse.ts';
import type { Amount, Parameter } from '../../../core/net/schema.ts';

/** A plain number such as `-2`, `0,5` or `1e-3` becomes a number; all else stays text, as it was typed. */
export function toAmount(text: string): Amount {
  const number = /^\s*[-+]?[\d.,]+(e[-+]?\d+)?\s*$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Number.isFinite(number) ? number : text;
}

/** Undefined unless the amount is sound and reads nothing but these parameters. */
export function constantOf(amount: Amount, parameters: readonly Parameter[] = []): number | undefined {
  if (typeof amount === 'number') return amount;
  const expression = tryParse(amount);
  const value =
    expression &&
    compileExpression(expression, (leaf) => {
      const parameter = leaf.type === 'parameter' && parameters.find(({ name }) => name === leaf.name);
      return parameter ? parameter.value : () => NaN;
    });
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

/** Turns a rate into a mean or back, without rounding: a mean of 3 is the rate `1/3`. */
export function reciprocal(amount: Amount): Amount {
  if (typeof amount === 'number') {
    const inverse = Number((1 / amount).toPrecision(6));
    return Math.abs(inverse * amount - 1) < 1e-15 ? inverse : `1/${amount}`;
  }
  const expression = tryParse(amount);
  if (expression?.type === 'binary' && expression.operator === '/') {
    const { left, right } = expression;
    if (left.type === 'number' && left.value === 1) {
      const divisor = amount.slice(right.start, right.end);
      const inner = divisor.slice(1, -1);
      return toAmount(divisor.startsWith('(') && tryParse(inner) ? inner : divisor);
    }
  }
  return !expression || expression.type === 'binary' ? `1/(${amount})` : `1/${amount.trim()}`;
}
