import { compileExpression, type Evaluator, type Scope, toEvaluator } from '../../net/expressions/evaluate.ts';
import { type Expression, nodesOf } from '../../net/expressions/syntax.ts';
import type { Model } from '../../net/model.ts';
import {
  addScaled,
  finalSign,
  multiply,
  type Polynomial,
  polynomialOf,
  signSettles,
} from '../../numerics/polynomial.ts';

/** With `from` or more tokens in the place, the expression is this polynomial in their number. */
export interface Trend {
  from: number;
  polynomial: Polynomial;
}

/** With `from` or more tokens in the place, the expression has this value. */
export interface Settled {
  from: number;
  value: number;
}

const MAX_DEGREE = 12;
/** How far a proved threshold is walked down to the true one. */
const MAX_TIGHTENING = 10_000;

/** Proves, from their syntax, what expressions come to as one place fills while all others stand still. */
export class Trends {
  private readonly compiled = new Map<Expression, { evaluate: Evaluator; varies: boolean }>();
  private readonly scope: Scope;
  private readonly marking: Float64Array;
  private dead = false;

  constructor(
    private readonly model: Model,
    readonly place: number,
  ) {
    const indices = new Map(model.places.map(({ name }, index) => [name, index]));
    this.marking = new Float64Array(indices.size);
    this.scope = (leaf) => {
      if (leaf.type === 'parameter') return model.parameters.get(leaf.name) ?? NaN;
      if (leaf.type !== 'place') return (_, dead) => Number(dead);
      const index = indices.get(leaf.name) ?? -1;
      return (marking) => marking[index];
    };
  }

  /** Sets the tokens of the other places. */
  at(marking: ArrayLike<number>, dead = false): this {
    this.marking.set(marking);
    this.dead = dead;
    return this;
  }

  /** Undefined unless it provably becomes constant. */
  value(node: Expression): Settled | undefined {
    const trend = this.trend(node);
    return trend && trend.polynomial.length < 2 ? this.tightened(node, trend.from, (value) => value) : undefined;
  }

  /** Whether it comes to hold, as 0 or 1. */
  truth(node: Expression): Settled | undefined {
    const trend = this.trend(node);
    const from = trend ? Math.max(trend.from, signSettles(trend.polynomial)) : this.exceeds(node, 0);
    return from === undefined ? undefined : this.tightened(node, from, (value) => Number(value !== 0));
  }

  trend(node: Expression): Trend | undefined {
    const trend = this.compile(node).varies ? this.varyingTrend(node) : this.constantFrom(node, 0);
    const isUsable = trend && trend.polynomial.length <= MAX_DEGREE + 1 && trend.polynomial.every(Number.isFinite);
    return isUsable && Number.isFinite(trend.from) ? trend : undefined;
  }

  /** The tokens from which it stays above the bound. This sees through rising functions that are no polynomials. */
  exceeds(node: Expression, bound: number): number | undefined {
    const trend = this.trend(node);
    if (trend) {
      const excess = addScaled(trend.polynomial, [bound], -1);
      return finalSign(excess) > 0 ? Math.max(trend.from, signSettles(excess)) : undefined;
    }
    const least = Math.max(bound, 1);
    if (node.type === 'call') {
      const inverse = { floor: least + 1, ceil: least, abs: least, sqrt: least ** 2, exp: least, log: Math.exp(least) };
      const { name, operands } = node;
      return name === 'min' || name === 'max' || name === 'if' ? undefined : this.exceeds(operands[0], inverse[name]);
    }
    if (node.type !== 'binary') return undefined;
    const [left, right] = [this.value(node.left), this.value(node.right)];
    const fixed = left ?? right;
    if (!fixed) return undefined;
    const { value } = fixed;
    let needed = NaN;
    if (node.operator === '+') needed = bound - value;
    else if (node.operator === '-' && right) needed = bound + value;
    else if (node.operator === '*' && value > 0) needed = bound / value;
    else if (node.operator === '/' && right && value > 0) needed = bound * value;
    else if (node.operator === '^' && right && value > 0) needed = least ** (1 / value);
    else if (node.operator === '^' && left && value > 1) needed = Math.log(least) / Math.log(value);
    const from = Number.isFinite(needed) ? this.exceeds(left ? node.right : node.left, needed) : undefined;
    return from === undefined ? undefined : Math.max(from, fixed.from);
  }

  private varyingTrend(node: Expression): Trend | undefined {
    if (node.type === 'place') return { from: 0, polynomial: [0, 1] };
    if (node.type === 'call') return this.callTrend(node);
    if (node.type === 'unary') {
      if (node.operator === '!') return this.constantFrom(node, this.truth(node.operand)?.from);
      const trend = this.trend(node.operand);
      return trend && { ...trend, polynomial: addScaled([], trend.polynomial, -1) };
    }
    if (node.type !== 'binary') return undefined;
    const { operator, left, right } = node;
    if (operator === '&&' || operator === '||') {
      const sides = [this.truth(left), this.truth(right)];
      const deciding = sides.find((side) => side?.value === Number(operator === '||'));
      return this.constantFrom(node, deciding?.from ?? latest(sides));
    }
    if (!'+-*/^'.includes(operator)) return this.constantFrom(node, this.order(left, right)?.from);
    const [a, b] = [this.trend(left), this.trend(right)];
    if (!a || !b) return undefined;
    const from = Math.max(a.from, b.from);
    if (a.polynomial.length < 2 && b.polynomial.length < 2) return this.constantFrom(node, from);
    if (operator === '*') return { from, polynomial: multiply(a.polynomial, b.polynomial) };
    if (operator === '+' || operator === '-') {
      return { from, polynomial: addScaled(a.polynomial, b.polynomial, operator === '+' ? 1 : -1) };
    }
    const [constant = 0, ...rising] = b.polynomial;
    if (rising.length) return undefined;
    if (operator === '/') return { from, polynomial: addScaled([], a.polynomial, 1 / constant) };
    if (!Number.isInteger(constant) || constant < 0 || constant > MAX_DEGREE) return undefined;
    return { from, polynomial: new Array<Polynomial>(constant).fill(a.polynomial).reduce(multiply, [1]) };
  }

  private callTrend(node: Extract<Expression, { type: 'call' }>): Trend | undefined {
    const { name, operands } = node;
    const later = (trend: Trend | undefined, from: number) => trend && { ...trend, from: Math.max(from, trend.from) };
    if (name === 'if') {
      const condition = this.truth(operands[0]);
      return condition && later(this.trend(operands[condition.value ? 1 : 2]), condition.from);
    }
    if (name === 'min' || name === 'max') {
      let [best, from] = [operands[0], 0];
      for (const rival of operands.slice(1)) {
        const order = this.order(rival, best);
        if (!order) return undefined;
        from = Math.max(from, order.from);
        if (order.value === (name === 'max' ? 1 : -1)) best = rival;
      }
      return later(this.trend(best), from);
    }
    const trend = this.trend(operands[0]);
    if (!trend || trend.polynomial.length < 2) return this.constantFrom(node, trend?.from);
    const { polynomial } = trend;
    if (name !== 'abs') return undefined;
    return later({ ...trend, polynomial: addScaled([], polynomial, finalSign(polynomial)) }, signSettles(polynomial));
  }

  /** The final sign of `left - right`. */
  private order(left: Expression, right: Expression): Settled | undefined {
    const [a, b] = [this.trend(left), this.trend(right)];
    if (a && b) {
      const difference = addScaled(a.polynomial, b.polynomial, -1);
      return { from: Math.max(a.from, b.from, signSettles(difference)), value: finalSign(difference) };
    }
    const known = a ?? b;
    if (!known || known.polynomial.length > 1) return undefined;
    const from = this.exceeds(a ? right : left, known.polynomial[0] ?? 0);
    return from === undefined ? undefined : { from: Math.max(from, known.from), value: a ? -1 : 1 };
  }

  private constantFrom(node: Expression, from: number | undefined): Trend | undefined {
    return from === undefined ? undefined : { from, polynomial: polynomialOf([this.evaluate(node, from)]) };
  }

  /** Below a proved threshold, each count that gives the same outcome is proved by being evaluated. */
  private tightened(node: Expression, proved: number, outcome: (value: number) => number): Settled {
    const value = outcome(this.evaluate(node, proved));
    let from = proved;
    const lowest = Math.max(0, proved - MAX_TIGHTENING);
    while (from > lowest && from < 2 ** 52 && outcome(this.evaluate(node, from - 1)) === value) from--;
    return { from, value };
  }

  private evaluate(node: Expression, tokens: number): number {
    this.marking[this.place] = tokens;
    return this.compile(node).evaluate(this.marking, this.dead);
  }

  private compile(node: Expression) {
    const { name } = this.model.places[this.place];
    const compiled = this.compiled.get(node) ?? {
      evaluate: toEvaluator(compileExpression(node, this.scope)),
      varies: [...nodesOf(node)].some((part) => part.type === 'place' && part.name === name),
    };
    this.compiled.set(node, compiled);
    return compiled;
  }
}

/** From where all have settled; undefined if one never does. */
export function latest(parts: readonly ({ from: number } | undefined)[]): number | undefined {
  const from = parts.reduce((most, part) => Math.max(most, part?.from ?? NaN), 0);
  return Number.isNaN(from) ? undefined : from;
}
