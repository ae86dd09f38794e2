import { type BinaryOperator, type Expression, type FunctionName, operandsOf } from './syntax.ts';

/** Reads a marking (and whether it is dead), or the values of a measure's terms. */
export type Evaluator = (values: ArrayLike<number>, dead?: boolean) => number;

export type Leaf = Extract<Expression, { type: 'parameter' | 'place' | 'deadlock' | 'term' | 'throughput' }>;

/** Gives names their meaning, or throws an `ExpressionError`. */
export type Scope = (leaf: Leaf) => number | Evaluator;

type Binary = (a: Evaluator, b: Evaluator) => Evaluator;

// A comparison must not turn a division by zero into a quiet true or false.
const compare =
  (holds: (x: number, y: number) => boolean): Binary =>
  (a, b) =>
  (m, dead) => {
    const x = a(m, dead);
    const y = b(m, dead);
    return Number.isFinite(x - y) ? Number(holds(x, y)) : NaN;
  };

const truth = (x: number) => (Number.isFinite(x) ? Number(x !== 0) : NaN);

const BINARY: Record<BinaryOperator, Binary> = {
  '+': (a, b) => (m, dead) => a(m, dead) + b(m, dead),
  '-': (a, b) => (m, dead) => a(m, dead) - b(m, dead),
  '*': (a, b) => (m, dead) => a(m, dead) * b(m, dead),
  '/': (a, b) => (m, dead) => a(m, dead) / b(m, dead),
  '^': (a, b) => (m, dead) => a(m, dead) ** b(m, dead),
  '==': compare((x, y) => x === y),
  '!=': compare((x, y) => x !== y),
  '<': compare((x, y) => x < y),
  '<=': compare((x, y) => x <= y),
  '>': compare((x, y) => x > y),
  '>=': compare((x, y) => x >= y),
  '&&': (a, b) => (m, dead) => {
    const first = truth(a(m, dead));
    return first === 1 ? truth(b(m, dead)) : first;
  },
  '||': (a, b) => (m, dead) => {
    const first = truth(a(m, dead));
    return first === 0 ? truth(b(m, dead)) : first;
  },
};

function call(name: FunctionName, operands: Evaluator[]): Evaluator {
  const [first, second, third] = operands;
  if (name === 'if') {
    return (m, dead) => {
      const condition = truth(first(m, dead));
      return Number.isNaN(condition) ? NaN : (condition ? second : third)(m, dead);
    };
  }
  const apply: (...numbers: number[]) => number = Math[name];
  if (name === 'min' || name === 'max') return operands.reduce((a, b) => (m, dead) => apply(a(m, dead), b(m, dead)));
  return (m, dead) => apply(first(m, dead));
}

export const toEvaluator = (value: number | Evaluator): Evaluator => (typeof value === 'number' ? () => value : value);

/** Turns an expression into closures, or into a number when it reads nothing that varies. */
export function compileExpression(node: Expression, scope: Scope): number | Evaluator {
  if (node.type === 'number') return node.value;
  if (node.type !== 'unary' && node.type !== 'binary' && node.type !== 'call') return scope(node);
  const parts = operandsOf(node).map((operand) => compileExpression(operand, scope));
  const operands = parts.map(toEvaluator);
  const [a, b] = operands;
  let evaluator: Evaluator;
  if (node.type === 'call') evaluator = call(node.name, operands);
  else if (node.type === 'binary') evaluator = BINARY[node.operator](a, b);
  else evaluator = node.operator === '-' ? (m, dead) => 0 - a(m, dead) : (m, dead) => 1 - truth(a(m, dead));
  return parts.every((part) => typeof part === 'number') ? evaluator([]) : evaluator;
}

/** The division by zero that makes the expression non-finite for these values, if that is the cause. */
export function findDivisionByZero(
  node: Expression,
  scope: Scope,
  values: ArrayLike<number>,
  dead?: boolean,
): Expression | undefined {
  const evaluate = (part: Expression) => toEvaluator(compileExpression(part, scope))(values, dead);
  if (node.type === 'term' || Number.isFinite(evaluate(node))) return undefined;
  for (const operand of operandsOf(node)) {
    const inner = findDivisionByZero(operand, scope, values, dead);
    if (inner) return inner;
  }
  if (node.type !== 'binary') return undefined;
  const byZero =
    node.operator === '/' ? evaluate(node.right) === 0 : node.operator === '^' && evaluate(node.left) === 0;
  return byZero ? node : undefined;
}
