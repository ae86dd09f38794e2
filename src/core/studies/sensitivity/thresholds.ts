import { compileExpression, toEvaluator } from '../../net/expressions/evaluate.ts';
import { tryParse } from '../../net/expressions/parse.ts';
import { type Expression, nodesOf } from '../../net/expressions/syntax.ts';
import type { Model } from '../../net/model.ts';

const NUDGE = 1e-9;
const TOKENS_TRIED = 1000;

const isStepwise = (node: Expression) =>
  node.type === 'call'
    ? ['floor', 'ceil'].includes(node.name)
    : node.type === 'binary' && !'+-*/^'.includes(node.operator);

const namesIn = (node: Expression, type: 'place' | 'parameter') =>
  new Set([...nodesOf(node)].flatMap((part) => (part.type === type ? part.name : [])));

/** The parameters that stand at a step, as K = 3 does in `#queue < K`: the least change makes results jump. */
export function thresholdParameters({ net, parameters }: Model, measure: Expression | undefined): Set<string> {
  const written = [
    ...net.places.flatMap(({ tokens, capacity }) => [tokens, capacity]),
    ...net.transitions.flatMap(({ delay, guard, weight, servers }) => [
      guard,
      weight,
      servers,
      ...Object.values(delay).flat(2),
    ]),
    ...net.arcs.map(({ multiplicity }) => multiplicity),
  ];
  const parsed = [...new Set(written)].flatMap((text) => (typeof text === 'string' && tryParse(text)) || []);
  const steps = [...parsed, measure ?? []].flat().flatMap((whole) => [...nodesOf(whole)].filter(isStepwise));
  return new Set(
    steps.flatMap((step) => [...namesIn(step, 'parameter')].filter((name) => jumps(step, name, parameters))),
  );
}

/** It tries the markings in which one place at most has tokens. */
function jumps(step: Expression, name: string, parameters: Model['parameters']): boolean {
  const value = parameters.get(name) ?? NaN;
  const counts = [...Array(TOKENS_TRIED).keys(), Math.abs(Math.round(value))];
  return [undefined, ...namesIn(step, 'place')].some((marked) => {
    const [at, ...beside] = [0, -NUDGE, NUDGE].map((nudge) => {
      const nudged = new Map(parameters).set(name, value + nudge * (Math.abs(value) || 1));
      return toEvaluator(
        compileExpression(step, (leaf) => {
          if (leaf.type === 'parameter') return nudged.get(leaf.name) ?? NaN;
          return leaf.type !== 'place' ? NaN : leaf.name === marked ? (tokens) => tokens[0] : 0;
        }),
      );
    });
    return counts.some((count) => beside.some((other) => Math.abs(other([count]) - at([count])) > 0));
  });
}
