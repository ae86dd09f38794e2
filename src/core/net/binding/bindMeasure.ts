import { differentiate } from '../expressions/differentiate.ts';
import { compileExpression, findDivisionByZero, type Leaf, type Scope, toEvaluator } from '../expressions/evaluate.ts';
import { parseExpression } from '../expressions/parse.ts';
import { type Expression, ExpressionError } from '../expressions/syntax.ts';
import type { ModelMeasure, Term } from '../model.ts';
import type { Measure } from '../schema.ts';
import type { Binder, Field } from './binder.ts';
import { ANY } from './ranges.ts';

/** Undefined when the measure is faulty; the binder then holds the problem. */
export function bindMeasure({ name, expression: source }: Measure, binder: Binder): ModelMeasure | undefined {
  const field: Field = {
    subject: { kind: 'measure', key: name, title: `the measure ${name}`, nodes: [] },
    path: 'expression',
    noun: 'expression',
    range: ANY,
    reads: 'state',
  };
  const terms = new Map<Leaf, Term>();

  const bindTerm = (leaf: Leaf): Term => {
    if (leaf.type === 'term') {
      const operand = leaf.letter === 'E' ? leaf.operand : asCondition(leaf.operand);
      return { letter: leaf.letter, operand: binder.bind(operand, field) };
    }
    if (leaf.type !== 'throughput') throw new ExpressionError('put this inside E{…} or P{…}', leaf);
    const transition = binder.transitions.get(leaf.name);
    if (transition === undefined) throw new ExpressionError(`no transition is named ${leaf.name}`, leaf);
    return { letter: 'X', transition };
  };
  const scope: Scope = (leaf) => {
    if (leaf.type === 'parameter') return binder.parameter(leaf);
    if (!terms.has(leaf)) terms.set(leaf, bindTerm(leaf));
    const index = [...terms.keys()].indexOf(leaf);
    return (values) => values[index];
  };

  return binder.attempt(field, () => {
    const expression = parseExpression(source);
    const evaluate = toEvaluator(compileExpression(expression, scope));
    const combine: ModelMeasure['combine'] = (values) => {
      const division = findDivisionByZero(expression, scope, values);
      if (division) return { reason: `${source.slice(division.start, division.end)} divides by zero` };
      const value = evaluate(values);
      return Number.isNaN(value) ? { reason: `${source} has no value for this net` } : { value };
    };
    const slope: ModelMeasure['slope'] = (values, by) => {
      const derivative = differentiate(expression, (leaf) =>
        leaf.type === 'parameter' ? leaf.name === by : [...terms.keys()].indexOf(leaf) === by,
      );
      return derivative ? toEvaluator(compileExpression(derivative, scope))(values) : 0;
    };
    return { name, expression, terms: [...terms.values()], combine, slope };
  });
}

function asCondition(left: Expression): Expression {
  const span = { start: left.start, end: left.end };
  return { type: 'binary', operator: '!=', left, right: { type: 'number', value: 0, ...span }, ...span };
}
