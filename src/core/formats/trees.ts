import { number } from '../net/expressions/build.ts';
import { type Expression, isComparison, operandsOf } from '../net/expressions/syntax.ts';

/** A number that is written as 2.0, and so is no integer to a language with types. */
export const real = (value: number): Expression => Object.assign(number(value), { isReal: true });

export function mapOperands(node: Expression, map: (operand: Expression) => Expression): Expression {
  if (node.type === 'binary') return { ...node, left: map(node.left), right: map(node.right) };
  if (node.type === 'call') return { ...node, operands: node.operands.map((operand) => map(operand)) };
  return node.type === 'unary' || node.type === 'term' ? { ...node, operand: map(node.operand) } : node;
}

export function isCondition(node: Expression): boolean {
  if (node.type === 'deadlock') return true;
  return 'operator' in node && (isComparison(node.operator) || ['&&', '||', '!'].includes(node.operator));
}

/** Whether a language with types takes it for an integer. `closed` lists the operators that keep integers so. */
export function isInteger(node: Expression, integers: ReadonlySet<string>, closed = '+-*'): boolean {
  const all = (operands: Expression[]) => operands.every((operand) => isInteger(operand, integers, closed));
  if (node.type === 'place' || isCondition(node)) return true;
  if (node.type === 'number')
    return !('isReal' in node) && Number.isInteger(node.value) && Math.abs(node.value) < 2 ** 31;
  if (node.type === 'parameter') return integers.has(node.name);
  if (node.type !== 'call') return 'operator' in node && closed.includes(node.operator) && all(operandsOf(node));
  if (node.name === 'floor' || node.name === 'ceil') return true;
  return node.name === 'if'
    ? all(node.operands.slice(1))
    : ['min', 'max', 'abs'].includes(node.name) && all(node.operands);
}
