import type { Estimate, Solution } from '../../../core/methods/solution.ts';
import { type Expression, nodesOf } from '../../../core/net/expressions/syntax.ts';
import type { Model, ModelMeasure, Term } from '../../../core/net/model.ts';
import { dot } from '../../../core/numerics/arrays.ts';

/** As they are written, in the order of `measure.terms`. */
export const leavesOf = ({ expression }: ModelMeasure) =>
  [...nodesOf(expression)].filter(({ type }) => type === 'term' || type === 'throughput');

/** For a term that reads one place: the probability of each token count, and what the term is worth there. */
export function byTokens(term: Term, model: Model, solution: Solution) {
  if ((term.letter !== 'P' && term.letter !== 'E') || term.operand.reads.length !== 1) return undefined;
  if ([...nodesOf(term.operand.expression)].some(({ type }) => type === 'deadlock')) return undefined;
  const [read] = term.operand.reads;
  const place = model.places[read].name;
  const distribution = solution.places.get(place)?.distribution;
  if (!distribution) return undefined;
  const worths = distribution.tokens.map((tokens) => term.operand.at(new Int32Array(model.places.length).fill(tokens)));
  return { place, ...distribution, worths, total: dot(worths, distribution.probabilities) };
}

/** The term's own estimate, where the solution holds one. */
export function estimateOfTerm(
  at: number,
  measure: ModelMeasure,
  model: Model,
  solution: Solution,
): Estimate | undefined {
  const term = measure.terms[at];
  if (term.letter === 'X') return solution.transitions.get(model.transitions[term.transition].name);
  const { expression } = term.operand;
  if (term.letter === 'E' && expression.type === 'place') return solution.places.get(expression.name);
  return measure.expression.type === 'term' ? solution.measures.get(measure.name) : undefined;
}

/** The expression with numbers for its terms and parameters. */
export function inNumbers(node: Expression, terms: Map<Expression, number>, model: Model): Expression {
  const fill = (part: Expression) => inNumbers(part, terms, model);
  const value = node.type === 'parameter' ? model.parameters.get(node.name) : terms.get(node);
  if (value !== undefined) return { ...node, type: 'number', value };
  if (node.type === 'unary') return { ...node, operand: fill(node.operand) };
  if (node.type === 'call') return { ...node, operands: node.operands.map(fill) };
  return node.type === 'binary' ? { ...node, left: fill(node.left), right: fill(node.right) } : node;
}
