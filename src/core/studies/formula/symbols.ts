import { SemiflowError } from '../../errors.ts';
import { compileExpression, type Leaf, toEvaluator } from '../../net/expressions/evaluate.ts';
import { parseExpression } from '../../net/expressions/parse.ts';
import { type Expression, nodesOf, operandsOf } from '../../net/expressions/syntax.ts';
import { toText } from '../../net/expressions/write.ts';
import type { Marking, Model } from '../../net/model.ts';
import { add, type Fraction, fractionOf, multiply, NOTHING, UNIT } from '../../numerics/symbolic/fraction.ts';
import { monomial, ONE, type Ring } from '../../numerics/symbolic/ring.ts';

const ARITHMETIC = ['+', '-', '*', '/'];
const IRRATIONAL = ['sqrt', 'exp', 'log'];

export const parametersIn = (node: Expression) =>
  [...nodesOf(node)].flatMap((part) => (part.type === 'parameter' ? part.name : []));

/** Those on which the state graph depends. */
export function structuralParameters({ net }: Model): string[] {
  return [
    ...net.places.flatMap(({ tokens, capacity }) => [tokens, capacity]),
    ...net.transitions.flatMap(({ servers, guard, priority, delay }) => [
      delay.type === 'erlang' ? delay.stages : 1,
      servers === 'infinite' ? 1 : servers,
      guard,
      priority,
    ]),
    ...net.arcs.map(({ multiplicity }) => multiplicity),
  ].flatMap((amount) => (typeof amount === 'string' && amount.trim() ? parametersIn(parseExpression(amount)) : []));
}

/** Those that are exponents, or are compared with tokens as c is in min(#queue, c): each value has its own formula. */
export function countingParameters(node: Expression): string[] {
  const ofAll = (parts: Expression[]) => parts.flatMap(countingParameters);
  const ofTest = (test: Expression) =>
    [...nodesOf(test)].some(({ type }) => type === 'place') ? parametersIn(test) : [];
  if (node.type === 'term') return node.letter === 'E' ? ofAll([node.operand]) : parametersIn(node.operand);
  if (node.type === 'binary' && node.operator === '^') return [...ofAll([node.left]), ...parametersIn(node.right)];
  if (node.type === 'call' && node.name === 'if')
    return [...ofTest(node.operands[0]), ...ofAll(node.operands.slice(1))];
  if (node.type === 'call') return IRRATIONAL.includes(node.name) ? [] : ofTest(node);
  const isArithmetic = !('operator' in node) || ARITHMETIC.includes(node.operator);
  return isArithmetic ? ofAll(operandsOf(node)) : ofTest(node);
}

/** Where an expression stands. */
export interface Setting {
  /** For sentences: "The rate of serve". */
  title: string;
  nodes: string[];
  marking?: Marking;
  dead?: boolean;
  terms?: Map<Expression, Fraction>;
}

/** Turns the net's expressions into rational functions of the parameters in `names`. The others stand as their values. */
export class Symbols {
  constructor(
    readonly ring: Ring,
    private readonly names: string[],
    private readonly model: Model,
  ) {}

  exact(node: Expression, setting: Setting): Fraction {
    const { ring, names, model } = this;
    const refuse = (why: string): never => {
      throw new SemiflowError('not-applicable', `${setting.title} ${why}.`, setting.nodes);
    };
    const notRational = () => refuse(`is no rational function, because of ${toText(node)}`);
    const exact = (part: Expression) => this.exact(part, setting);
    const inverse = ([a, b]: Fraction): Fraction => (a.size ? [b, a] : refuse('divides by zero'));
    const scope = (leaf: Leaf) => {
      if (leaf.type === 'deadlock') return Number(setting.dead);
      if (leaf.type === 'place')
        return setting.marking?.[model.places.findIndex(({ name }) => name === leaf.name)] ?? NaN;
      return leaf.type === 'parameter' && !names.includes(leaf.name)
        ? (model.parameters.get(leaf.name) ?? NaN)
        : notRational();
    };
    const numeric = (part: Expression) => toEvaluator(compileExpression(part, scope))([]);

    const term = setting.terms?.get(node);
    if (term) return term;
    if (node.type === 'parameter' && names.includes(node.name)) {
      return [new Map([[monomial(names.indexOf(node.name)), 1n]]), ONE];
    }
    if (node.type === 'unary' && node.operator === '-') return add(ring, NOTHING, exact(node.operand), -1n);
    if (node.type === 'binary' && ARITHMETIC.includes(node.operator)) {
      const [left, right] = [exact(node.left), exact(node.right)];
      if (node.operator === '+' || node.operator === '-')
        return add(ring, left, right, node.operator === '+' ? 1n : -1n);
      return multiply(ring, left, node.operator === '*' ? right : inverse(right));
    }
    if (node.type === 'binary' && node.operator === '^' && Number.isInteger(numeric(node.right))) {
      const exponent = numeric(node.right);
      const base = exponent < 0 ? inverse(exact(node.left)) : exact(node.left);
      ring.spend(exponent ** 2);
      return Array.from({ length: Math.abs(exponent) }).reduce<Fraction>((power) => multiply(ring, power, base), UNIT);
    }
    if (node.type === 'call' && node.name === 'if') return exact(node.operands[numeric(node.operands[0]) ? 1 : 2]);
    const value = numeric(node);
    if (!Number.isFinite(value)) return refuse('has no finite value');
    if (node.type !== 'call' && node.type !== 'binary') return fractionOf(ring, value);
    // These choose an operand, which may be a third and so no decimal.
    if (node.type === 'call' && ['min', 'max', 'abs'].includes(node.name)) {
      const chosen = node.operands.find((operand) => numeric(operand) === value);
      return chosen ? exact(chosen) : add(ring, NOTHING, exact(node.operands[0]), -1n);
    }
    return Number(value.toPrecision(9)) === value ? fractionOf(ring, value) : notRational();
  }
}
