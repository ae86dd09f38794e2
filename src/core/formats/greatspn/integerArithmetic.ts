import { binary, call, number } from '../../net/expressions/build.ts';
import { compileExpression } from '../../net/expressions/evaluate.ts';
import type { Expression } from '../../net/expressions/syntax.ts';
import { isComparison } from '../../net/expressions/syntax.ts';
import { toText } from '../../net/expressions/write.ts';
import type { PlainNet } from '../export/plainNet.ts';
import type { Language } from '../export/render.ts';
import type { Report } from '../report.ts';
import { isCondition } from '../trees.ts';

/** `top` is a name, a call or in brackets; `bottom` is a positive integer. */
interface Fraction {
  top: string;
  bottom: number;
}

/** The solver's integers have 32 bits, and must still hold a scaled count. */
const MAX_BOTTOM = 10_000;

class NotRational extends Error {}

const greatestDivisor = (a: number, b: number): number => (b ? greatestDivisor(b, a % b) : a);
const literal = (value: number) => (value < 0 ? `(${value})` : String(value));
const times = (text: string, factor: number) => (factor === 1 ? text : `(${text} * ${literal(factor)})`);

function ratioOf(value: number): [top: number, bottom: number] {
  for (let bottom = 1; bottom <= MAX_BOTTOM && Math.abs(value * bottom) < 2 ** 31; bottom++) {
    const top = Math.round(value * bottom);
    if (Math.abs(top / bottom - value) <= Number.EPSILON * Math.abs(value)) return [top, bottom];
  }
  throw new NotRational();
}

function fraction(top: string, bottom: number): Fraction {
  if (bottom > MAX_BOTTOM) throw new NotRational();
  return { top, bottom };
}

/** The solver's division truncates towards zero. Without a minus sign, `top` cannot be negative. */
function floorOf({ top, bottom }: Fraction): string {
  if (bottom === 1) return top;
  const quotient = `(${top} / ${bottom})`;
  return top.includes('-') ? `If[${top} < 0, -((${bottom - 1} - ${top}) / ${bottom}), ${quotient}]` : quotient;
}

/**
 * DSPN-Tool compares and counts in integers alone: it reads no real number, Floor or != in a condition or a
 * multiplicity. These are therefore written with their denominators cleared.
 */
export function integerArithmetic({ parameters, integers }: PlainNet, report: Report): Language['whole'] {
  const values = new Map(parameters.map(({ name, value }) => [name, value]));
  /** The parameters whose values the expression at hand has taken in. */
  const frozen = new Set<string>();

  function presentValue(node: Expression): number {
    const value = compileExpression(node, (leaf) => {
      if (leaf.type !== 'parameter') throw new NotRational();
      frozen.add(leaf.name);
      return values.get(leaf.name) ?? NaN;
    });
    return Number(value);
  }

  /** The operands over their least common denominator. */
  function alike(operands: Expression[]): { tops: string[]; bottom: number } {
    const fractions = operands.map(fractionOf);
    const bottom = fractions.reduce((least, each) => (least * each.bottom) / greatestDivisor(least, each.bottom), 1);
    return { tops: fractions.map((each) => fraction(times(each.top, bottom / each.bottom), bottom).top), bottom };
  }

  function combined(operands: Expression[], write: (...tops: string[]) => string): Fraction {
    const { tops, bottom } = alike(operands);
    return { top: write(...tops), bottom };
  }

  function fractionOf(node: Expression): Fraction {
    if (isCondition(node)) return fractionOf(call('if', node, number(1), number(0)));
    if (node.type === 'place') return fraction(`#${node.name}`, 1);
    if (node.type === 'parameter' && integers.has(node.name) && Number(values.get(node.name)) >= 0)
      return fraction(node.name, 1);
    if (node.type === 'unary') return combined([node.operand], (a) => `(-${a})`);
    if (node.type === 'binary') {
      const { left, operator, right } = node;
      if (operator === '+' || operator === '-') return combined([left, right], (a, b) => `(${a} ${operator} ${b})`);
      if (operator === '*') {
        const [a, b] = [left, right].map(fractionOf);
        return fraction(`(${a.top} * ${b.top})`, a.bottom * b.bottom);
      }
      if (operator === '/') {
        const [a, [top, bottom]] = [fractionOf(left), ratioOf(1 / presentValue(right))];
        return fraction(times(a.top, top), a.bottom * bottom);
      }
    }
    if (node.type === 'call') {
      const { name, operands } = node;
      if (name === 'abs') return combined(operands, (a) => `Abs[${a}]`);
      if (name === 'if') return combined(operands.slice(1), (a, b) => `If[${conditionOf(operands[0])}, ${a}, ${b}]`);
      if (name === 'min' || name === 'max') {
        return combined(operands, (...tops) => tops.reduce((a, b) => `${name === 'min' ? 'Min' : 'Max'}[${a}, ${b}]`));
      }
      if (name === 'floor' || name === 'ceil') {
        const { top, bottom } = fractionOf(operands[0]);
        const raised = name === 'ceil' && bottom > 1 ? `(${top} + ${bottom - 1})` : top;
        return fraction(floorOf({ top: raised, bottom }), 1);
      }
    }
    const [top, bottom] = ratioOf(presentValue(node));
    return fraction(literal(top), bottom);
  }

  function conditionOf(node: Expression): string {
    if (node.type === 'unary' && node.operator === '!') return `!(${conditionOf(node.operand)})`;
    if (node.type !== 'binary' || !isCondition(node)) return conditionOf(binary(node, '!=', number(0)));
    const { left, operator, right } = node;
    if (!isComparison(operator)) return `(${conditionOf(left)}) ${operator} (${conditionOf(right)})`;
    const [a, b] = alike([left, right]).tops;
    return operator === '!=' ? `!(${a} == ${b})` : `${a} ${operator} ${b}`;
  }

  return (node, type) => {
    frozen.clear();
    try {
      const text = type === 'condition' ? conditionOf(node) : floorOf(fractionOf(node));
      for (const name of frozen) report.note('In conditions and counts, present values stand for', name);
      return text;
    } catch (error) {
      if (!(error instanceof NotRational)) throw error;
      report.note("DSPN-Tool compares and counts in integers alone, so only GreatSPN's editor will read", toText(node));
      return undefined;
    }
  };
}
