import { Binder, type Field } from '../../../net/binding/binder.ts';
import { ANY } from '../../../net/binding/ranges.ts';
import type { Expression } from '../../../net/expressions/syntax.ts';
import type { Model, Quantity } from '../../../net/model.ts';
import type { TermValue } from '../../measures.ts';

const PART: Field = {
  subject: { kind: 'measure', key: '', title: 'a measure', nodes: [] },
  path: 'expression',
  noun: 'expression',
  range: ANY,
  reads: 'state',
};

/** The mean of a sum is the sum of the means, so `meanOf` is asked only about parts, which read fewer places. */
export function meanByParts(model: Model, whole: Quantity, meanOf: (part: Quantity) => Promise<TermValue>) {
  const binder = new Binder(model.net);
  const bind = (node: Expression) => binder.bind(node, PART);
  const combine = async (parts: [Quantity, number][]): Promise<TermValue> => {
    let total = 0;
    for (const [part, factor] of parts) {
      const value = await mean(part);
      if (typeof value !== 'number') return value;
      total += factor * value;
    }
    return total;
  };
  const mean = async (quantity: Quantity): Promise<TermValue> => {
    const { expression: node, constant, reads } = quantity;
    if (constant !== undefined) return constant;
    if (reads.length < 2) return meanOf(quantity);
    if (node.type === 'unary' && node.operator === '-') return combine([[bind(node.operand), -1]]);
    if (node.type !== 'binary') return meanOf(quantity);
    const [left, right] = [bind(node.left), bind(node.right)];
    if (node.operator === '+' || node.operator === '-') {
      return combine([
        [left, 1],
        [right, node.operator === '+' ? 1 : -1],
      ]);
    }
    if (node.operator === '*' && left.constant !== undefined) return combine([[right, left.constant]]);
    if (node.operator === '*' && right.constant !== undefined) return combine([[left, right.constant]]);
    return node.operator === '/' && right.constant ? combine([[left, 1 / right.constant]]) : meanOf(quantity);
  };
  return mean(whole);
}
