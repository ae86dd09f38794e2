import { binary, number } from '../../net/expressions/build.ts';
import { compileExpression, toEvaluator } from '../../net/expressions/evaluate.ts';
import { type Expression, keyOf, nodesOf } from '../../net/expressions/syntax.ts';
import type { Marking, Model } from '../../net/model.ts';

/** A term as a number times the rest, which a plain number lacks. */
function split(node: Expression): [number, Expression | undefined] {
  if (node.type === 'number') return [node.value, undefined];
  const isScaled = node.type === 'binary' && node.operator === '*';
  return isScaled && node.left.type === 'number' ? [node.left.value, node.right] : [1, node];
}

function scaled(factor: number, rest: Expression | undefined): Expression {
  if (!rest || factor === 0) return number(factor);
  return factor === 1 ? rest : binary(number(factor), '*', rest);
}

export function product(left: Expression, right: Expression): Expression {
  const [[a, x], [b, y]] = [split(left), split(right)];
  return scaled(a * b, x && y ? binary(x, '*', y) : (x ?? y));
}

export function quotient(left: Expression, right: Expression): Expression {
  const [[a, x], [b, y]] = [split(left), split(right)];
  if (!y) return scaled(a / b, x);
  return x && keyOf(x) === keyOf(y) ? number(a / b) : binary(left, '/', right);
}

const termsOf = (node: Expression): Expression[] =>
  node.type === 'binary' && node.operator === '+' ? [...termsOf(node.left), ...termsOf(node.right)] : [node];

/** Like terms are collected: μ + λ + μ is 2μ + λ. */
export function sum(terms: Expression[]): Expression {
  const collected = new Map<string, [number, Expression | undefined]>();
  for (const [factor, rest] of terms.flatMap(termsOf).map(split)) {
    const key = rest ? keyOf(rest) : '';
    collected.set(key, [factor + (collected.get(key)?.[0] ?? 0), rest]);
  }
  const parts = [...collected.values()].filter(([factor]) => factor !== 0).map((term) => scaled(...term));
  return parts.length ? parts.reduce((left, right) => binary(left, '+', right)) : number(0);
}

export function evaluated(node: Expression, { parameters, places }: Model, marking?: Marking): number {
  const compiled = compileExpression(node, (leaf) => {
    if (leaf.type === 'parameter') return parameters.get(leaf.name) ?? NaN;
    return (leaf.type === 'place' ? marking?.[places.findIndex(({ name }) => name === leaf.name)] : undefined) ?? NaN;
  });
  return toEvaluator(compiled)([]);
}

/** The expression with the marking's tokens in it, and all that names no parameter worked out. */
export function inMarking(node: Expression, model: Model, marking: Marking): Expression {
  const fill = (part: Expression) => inMarking(part, model, marking);
  if (![...nodesOf(node)].some(({ type }) => type === 'parameter')) return number(evaluated(node, model, marking));
  if (node.type === 'unary') return { ...node, operand: fill(node.operand) };
  if (node.type === 'call') {
    const operands = node.operands.map(fill);
    const [first] = operands;
    return node.name === 'if' && first.type === 'number' ? operands[first.value ? 1 : 2] : { ...node, operands };
  }
  if (node.type !== 'binary') return node;
  const [left, right] = [fill(node.left), fill(node.right)];
  return node.operator === '*' ? product(left, right) : { ...node, left, right };
}
