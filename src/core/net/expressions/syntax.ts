export interface Span {
  start: number;
  end: number;
}

export type BinaryOperator = '+' | '-' | '*' | '/' | '^' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '&&' | '||';

/** The least and greatest number of arguments. */
export const FUNCTIONS = {
  min: [1, Infinity],
  max: [1, Infinity],
  floor: [1, 1],
  ceil: [1, 1],
  abs: [1, 1],
  sqrt: [1, 1],
  exp: [1, 1],
  log: [1, 1],
  if: [3, 3],
} as const;
export type FunctionName = keyof typeof FUNCTIONS;

export const KEYWORDS = ['true', 'false', 'deadlock'];

/** Conditions are numbers too: 0 is false and anything else is true. */
export type Expression = Span &
  (
    | { type: 'number'; value: number }
    | { type: 'parameter'; name: string }
    | { type: 'place'; name: string }
    | { type: 'deadlock' }
    | { type: 'unary'; operator: '-' | '!'; operand: Expression }
    | { type: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
    | { type: 'call'; name: FunctionName; operands: Expression[] }
    | { type: 'term'; letter: 'P' | 'E' | 'F' | 'T'; operand: Expression }
    | { type: 'throughput'; name: string }
  );

/** A fault in an expression, with the characters to point at. */
export class ExpressionError extends Error {
  readonly span: Span;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.span = { start, end };
  }
}

export function operandsOf(node: Expression): Expression[] {
  switch (node.type) {
    case 'unary':
    case 'term':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'call':
      return node.operands;
    default:
      return [];
  }
}

/** The node and all beneath it, parents first. */
export function* nodesOf(node: Expression): Generator<Expression> {
  yield node;
  for (const operand of operandsOf(node)) yield* nodesOf(operand);
}

export const IDENTIFIER = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
const WHOLE_IDENTIFIER = new RegExp(`^${IDENTIFIER.source}$`, 'u');

/** A name as it is written inside an expression. */
export function quoteName(name: string): string {
  return WHOLE_IDENTIFIER.test(name) && !KEYWORDS.includes(name) ? name : `"${name.replace(/["\\]/g, '\\$&')}"`;
}

export const isComparison = (operator: string) => ['==', '!=', '<', '<=', '>', '>='].includes(operator);

/** Equal for expressions that differ only in where they were written. */
export const keyOf = (node: Expression) =>
  JSON.stringify(node, (key, value) => (key === 'start' || key === 'end' ? undefined : value));

/** As a polynomial in the tokens; Infinity if it is none. */
export function degreeOf(node: Expression): number {
  if (node.type === 'place') return 1;
  if (node.type === 'deadlock') return Infinity;
  const degrees = operandsOf(node).map(degreeOf);
  const operator = 'operator' in node ? node.operator : undefined;
  if (operator === '+' || operator === '-') return Math.max(...degrees);
  if (operator === '*') return degrees[0] + degrees[1];
  if (operator === '/' && !degrees[1]) return degrees[0];
  return degrees.some(Boolean) ? Infinity : 0;
}
