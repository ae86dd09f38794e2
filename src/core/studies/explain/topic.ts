import { measureOf } from '../../methods/measures.ts';
import type { ResultRef } from '../../methods/solution.ts';
import { Binder } from '../../net/binding/binder.ts';
import { bindMeasure } from '../../net/binding/bindMeasure.ts';
import type { Expression } from '../../net/expressions/syntax.ts';
import { toText } from '../../net/expressions/write.ts';
import type { Marking, Model, ModelMeasure, Term } from '../../net/model.ts';
import { FiringRule } from '../../states/firingRule.ts';

/** What steps or a formula are asked for: a result, or a number that the net does not list as a measure. */
export interface Topic extends ResultRef {
  /** Of a measure that the net need not have. */
  expression?: string;
  /** Of a transition, in place of its throughput: whether any of its clocks runs, or how many do. */
  clocks?: 'any' | 'count';
  /** In place of the long run. */
  time?: number;
}

export function measureOfTopic(model: Model, { expression, clocks, ...result }: Topic): ModelMeasure | undefined {
  if (clocks) return clocksMeasure(model, result.name, clocks);
  if (expression === undefined) return measureOf(model, result);
  const measure = bindMeasure({ name: result.name, expression }, new Binder(model.net));
  return measure && { ...measure, terms: measure.terms.map((term) => asInMeasures(term, model)) };
}

/** In three phases, the conditions of the model's own passages skip the markings between simultaneous starts. */
function asInMeasures(term: Term, model: Model): Term {
  const conditionOf = (any: Term) => (any.letter === 'F' || any.letter === 'T') && toText(any.operand.expression);
  const condition = conditionOf(term);
  const same = condition && model.measures.flatMap(({ terms }) => terms).find((own) => conditionOf(own) === condition);
  return same && same.letter !== 'X' && term.letter !== 'X' ? { ...term, operand: same.operand } : term;
}

/** The language has no word for clocks, so the firing rule counts them, and a made-up name stands for that count. */
function clocksMeasure(model: Model, transition: string, clocks: 'any' | 'count'): ModelMeasure | undefined {
  const t = model.transitions.findIndex(({ name }) => name === transition);
  if (t < 0) return undefined;
  const rule = new FiringRule(model);
  const firable = new Int32Array(model.transitions.length);
  const running = (marking: Marking) =>
    firable.subarray(0, rule.findFirable(marking, firable)).includes(t) ? rule.clocks(t, marking) : 0;
  const [letter, word, most] =
    clocks === 'any' ? (['P', 'atWork', 1] as const) : (['E', 'busyServers', Infinity] as const);
  const operand: Expression = { type: 'parameter', name: word, start: 0, end: 0 };
  const expression: Expression = { type: 'term', letter, operand, start: 0, end: 0 };
  const at = (marking: ArrayLike<number>) => Math.min(most, running(marking as Marking));
  return {
    name: toText(expression),
    expression,
    terms: [{ letter, operand: { expression: operand, constant: undefined, reads: [], at, slope: () => undefined } }],
    combine: ([value]) => ({ value }),
    slope: (_, by) => Number(by === 0),
  };
}
