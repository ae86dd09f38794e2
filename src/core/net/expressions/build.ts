import type { BinaryOperator, Expression, FunctionName } from './syntax.ts';

/** Trees that are built here come from no text of ours. */
export const NO_SPAN = { start: 0, end: 0 };

export const number = (value: number): Expression => ({ type: 'number', value, ...NO_SPAN });
export const reference = (type: 'place' | 'parameter' | 'throughput', name: string): Expression => ({
  type,
  name,
  ...NO_SPAN,
});
export const unary = (operator: '-' | '!', operand: Expression): Expression => ({
  type: 'unary',
  operator,
  operand,
  ...NO_SPAN,
});
export const call = (name: FunctionName, ...operands: Expression[]): Expression => ({
  type: 'call',
  name,
  operands,
  ...NO_SPAN,
});
export const term = (letter: 'P' | 'E', operand: Expression): Expression => ({
  type: 'term',
  letter,
  operand,
  ...NO_SPAN,
});
export const binary = (left: Expression, operator: BinaryOperator, right: Expression): Expression => ({
  type: 'binary',
  operator,
  left,
  right,
  ...NO_SPAN,
});
