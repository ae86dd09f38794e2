import { number } from '../../net/expressions/build.ts';
import { compileExpression, type Leaf, toEvaluator } from '../../net/expressions/evaluate.ts';
import { type Expression, operandsOf } from '../../net/expressions/syntax.ts';

export interface Interval {
  lower: number;
  upper: number;
}

export const exactly = (value: number): Interval => ({ lower: value, upper: value });
export const ANYTHING: Interval = { lower: -Infinity, upper: Infinity };
const EITHER: Interval = { lower: 0, upper: 1 };

const hull = (values: number[]): Interval =>
  values.some(Number.isNaN) ? ANYTHING : { lower: Math.min(...values), upper: Math.max(...values) };
const ends = ({ lower, upper }: Interval) => [lower, upper];
const corners = (a: Interval, b: Interval, apply: (x: number, y: number) => number) =>
  hull(ends(a).flatMap((x) => ends(b).map((y) => apply(x, y))));
const holdsZero = ({ lower, upper }: Interval) => lower <= 0 && upper >= 0;
const magnitude = (a: Interval) => hull([...ends(a).map(Math.abs), ...(holdsZero(a) ? [0] : [])]);

export const add = (a: Interval, b: Interval) => hull([a.lower + b.lower, a.upper + b.upper]);
export const multiply = (a: Interval, b: Interval) => corners(a, b, (x, y) => (x && y ? x * y : 0));
const subtract = (a: Interval, b: Interval) => hull([a.lower - b.upper, a.upper - b.lower]);

export function reciprocal({ lower, upper }: Interval): Interval {
  if (lower >= 0 && upper > 0) return { lower: 1 / upper, upper: 1 / Math.abs(lower) };
  return upper <= 0 && lower < 0 ? { lower: -1 / Math.abs(upper), upper: 1 / lower } : ANYTHING;
}

function power(base: Interval, exponent: Interval): Interval {
  if (base.lower >= 0) return corners(base, exponent, Math.pow);
  const whole = exponent.lower;
  if (whole !== exponent.upper || !Number.isInteger(whole)) return ANYTHING;
  const raised = hull(ends(whole % 2 ? base : magnitude(base)).map((x) => x ** Math.abs(whole)));
  return whole < 0 ? reciprocal(raised) : raised;
}

/** An interval that holds every value of the expression. Leaves are asked for once each, in the order of writing. */
export function rangeOf(node: Expression, rangeOfLeaf: (leaf: Leaf) => Interval): Interval {
  if (node.type === 'number') return exactly(node.value);
  if (node.type !== 'unary' && node.type !== 'binary' && node.type !== 'call') return rangeOfLeaf(node);
  const operands = operandsOf(node).map((operand) => rangeOf(operand, rangeOfLeaf));
  const [a, b, c] = operands;
  const at = (values: number[]) => {
    const numbers = values.map(number);
    const [operand, right] = numbers;
    const fixed = { ...node, operand, left: operand, right, operands: numbers };
    return toEvaluator(compileExpression(fixed, () => NaN))([]);
  };
  if (operands.every(({ lower, upper }) => lower === upper)) return hull([at(operands.map(({ lower }) => lower))]);
  if (node.type === 'unary') return node.operator === '-' ? subtract(exactly(0), a) : EITHER;
  if (node.type === 'call') {
    if (node.name === 'abs') return magnitude(a);
    if (node.name === 'if') return holdsZero(a) ? hull([...ends(c), ...(a.lower < a.upper ? ends(b) : [])]) : b;
    // The other functions never fall as an operand rises.
    return hull([at(operands.map(({ lower }) => lower)), at(operands.map(({ upper }) => upper))]);
  }
  switch (node.operator) {
    case '+':
      return add(a, b);
    case '-':
      return subtract(a, b);
    case '*':
      return multiply(a, b);
    case '/':
      return multiply(a, reciprocal(b));
    case '^':
      return power(a, b);
    case '&&':
    case '||':
      return EITHER;
    default: {
      const outcome = at([a.lower, b.lower]);
      return holdsZero(subtract(a, b)) || Number.isNaN(outcome) ? EITHER : exactly(outcome);
    }
  }
}
