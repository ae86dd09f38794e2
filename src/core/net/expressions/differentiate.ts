import { binary, call, number } from './build.ts';
import type { Leaf } from './evaluate.ts';
import type { Expression } from './syntax.ts';

/** Undefined stands for 0, so that a term which does not vary is never evaluated, and cannot be infinite. */
type Slope = Expression | undefined;

const plus = (a: Slope, b: Slope): Slope => (a && b ? binary(a, '+', b) : (a ?? b));
const times = (slope: Slope, factor: Expression): Slope => slope && binary(slope, '*', factor);
const over = (slope: Slope, divisor: Expression): Slope => slope && binary(slope, '/', divisor);
const negative = (slope: Slope) => times(slope, number(-1));
const choose = (condition: Expression, a: Slope, b: Slope): Slope =>
  (a ?? b) && call('if', condition, a ?? number(0), b ?? number(0));

/** The derivative by the leaves that `isVariable` picks. Steps count as flat, and a kink has the mean of its slopes. */
export function differentiate(node: Expression, isVariable: (leaf: Leaf) => boolean): Slope {
  const slope = (part: Expression) => differentiate(part, isVariable);
  switch (node.type) {
    case 'number':
      return undefined;
    case 'unary':
      return node.operator === '-' ? negative(slope(node.operand)) : undefined;
    case 'binary':
      return ofOperation(node, slope(node.left), slope(node.right));
    case 'call':
      return ofCall(node, node.operands.map(slope));
    default:
      return isVariable(node) ? number(1) : undefined;
  }
}

function ofOperation(node: Extract<Expression, { type: 'binary' }>, a: Slope, b: Slope): Slope {
  const { left, right } = node;
  switch (node.operator) {
    case '+':
      return plus(a, b);
    case '-':
      return plus(a, negative(b));
    case '*':
      return plus(times(a, right), times(b, left));
    case '/':
      return over(plus(a, negative(times(b, node))), right);
    case '^':
      return plus(
        choose(right, times(times(a, right), binary(left, '^', binary(right, '-', number(1)))), undefined),
        choose(left, times(times(b, node), call('log', left)), undefined),
      );
    default:
      return undefined;
  }
}

function ofCall(node: Extract<Expression, { type: 'call' }>, slopes: Slope[]): Slope {
  const [first] = node.operands;
  switch (node.name) {
    case 'if':
      return choose(first, slopes[1], slopes[2]);
    case 'min':
    case 'max': {
      const attains = node.operands.map((operand) => binary(call('min', operand, number(1e300)), '==', node));
      const total = slopes.map((slope, at) => choose(attains[at], slope, undefined)).reduce(plus);
      return over(
        total,
        attains.reduce((a, b) => binary(a, '+', b)),
      );
    }
    case 'abs':
      return times(slopes[0], binary(binary(first, '>', number(0)), '-', binary(first, '<', number(0))));
    case 'sqrt':
      return choose(first, over(slopes[0], binary(number(2), '*', node)), undefined);
    case 'exp':
      return times(slopes[0], node);
    case 'log':
      return over(slopes[0], first);
    default:
      return undefined;
  }
}
