import { differentiate } from '../../net/expressions/differentiate.ts';
import { compileExpression, type Scope, toEvaluator } from '../../net/expressions/evaluate.ts';
import { degreeOf, type Expression } from '../../net/expressions/syntax.ts';
import type { Model, ModelMeasure, Term } from '../../net/model.ts';
import type { Estimate, MeasureResult, Solution } from '../solution.ts';
import { add, exactly, type Interval, multiply, rangeOf } from './intervals.ts';

export interface Ranges {
  /** By transition. */
  throughputs: Interval[];
  /** By place: the mean number of tokens. */
  tokens: Interval[];
  /** Bounds a weighted sum of mean token counts, where a method can do better than adding their ranges. */
  sumOfTokens?(weights: Map<number, number>): Promise<Interval>;
}

/** An end that is infinite says nothing, and is left out. */
const estimate = ({ lower, upper }: Interval): Estimate => ({
  ...(Number.isFinite(lower) && { lower }),
  ...(Number.isFinite(upper) && { upper }),
});

export async function resultsWithin(model: Model, ranges: Ranges) {
  const measures = new Map<string, MeasureResult>();
  for (const measure of model.measures) measures.set(measure.name, await boundMeasure(model, measure, ranges));
  return {
    kind: 'bounds',
    places: new Map(model.places.map(({ name }, p) => [name, estimate(ranges.tokens[p])])),
    transitions: new Map(model.transitions.map(({ name }, t) => [name, estimate(ranges.throughputs[t])])),
    measures,
  } satisfies Partial<Solution>;
}

async function boundMeasure(model: Model, { expression, terms }: ModelMeasure, ranges: Ranges): Promise<MeasureResult> {
  const termRanges: Interval[] = [];
  for (const term of terms) {
    const range = await boundTerm(model, term, ranges);
    if (typeof range === 'string') return { reason: range };
    termRanges.push(range);
  }
  let next = 0;
  const result = estimate(
    rangeOf(expression, (leaf) =>
      leaf.type === 'parameter' ? exactly(model.parameters.get(leaf.name) ?? NaN) : termRanges[next++],
    ),
  );
  return Object.keys(result).length ? result : { reason: 'the ranges of its terms leave it open on both sides' };
}

async function boundTerm(model: Model, term: Term, ranges: Ranges): Promise<Interval | string> {
  if (term.letter === 'X') return ranges.throughputs[term.transition];
  if (term.letter !== 'E') return `bounds reach throughputs and mean token counts, but no ${term.letter}{…}`;
  const { expression, reads } = term.operand;
  if (degreeOf(expression) > 1) return 'bounds reach E{…} only where it is linear in the tokens';
  const weights = new Map(reads.map((p) => [p, coefficientOf(model, expression, model.places[p].name)]));
  const constant = exactly(coefficientOf(model, expression));
  if (![constant.lower, ...weights.values()].every(Number.isFinite)) return 'E{…} has no value for this net';
  if (ranges.sumOfTokens && weights.size > 1) return add(constant, await ranges.sumOfTokens(weights));
  return [...weights].reduce((sum, [p, weight]) => add(sum, multiply(exactly(weight), ranges.tokens[p])), constant);
}

/** Of a linear expression: the weight of a place, or the constant when none is named. */
function coefficientOf(model: Model, expression: Expression, place?: string): number {
  const linear = place && differentiate(expression, (leaf) => leaf.type === 'place' && leaf.name === place);
  const part = place ? linear : expression;
  if (!part) return 0;
  const scope: Scope = (leaf) => (leaf.type === 'parameter' ? (model.parameters.get(leaf.name) ?? NaN) : 0);
  return toEvaluator(compileExpression(part, scope))([]);
}
