import { tryParse } from './expressions/parse.ts';
import { type Expression, operandsOf } from './expressions/syntax.ts';
import type { Amount, Net } from './schema.ts';

/** The parameters that serve as a token count, capacity, multiplicity, server count or number of stages. */
export function wholeParameters({
  places,
  transitions,
  arcs,
}: Pick<Net, 'places' | 'transitions' | 'arcs'>): Set<string> {
  const counts = new Set<Amount | undefined>([
    ...places.flatMap(({ tokens, capacity }) => [tokens, capacity]),
    ...transitions.flatMap(({ servers, delay }) => [servers, delay.type === 'erlang' ? delay.stages : undefined]),
    ...arcs.map(({ multiplicity }) => multiplicity),
  ]);
  const expressions = [...counts].flatMap((count) => (typeof count === 'string' && tryParse(count)) || []);
  return new Set(expressions.flatMap(countedNames));
}

/** Follows what keeps numbers whole. In `floor(p * N)` or a condition, p may well be a fraction. */
function countedNames(node: Expression): string[] {
  if (node.type === 'parameter') return [node.name];
  if (node.type === 'call' && node.name === 'if') return node.operands.slice(1).flatMap(countedNames);
  const keepsWhole =
    (node.type === 'call' && ['min', 'max', 'abs'].includes(node.name)) ||
    ('operator' in node && ['+', '-', '*'].includes(node.operator));
  return keepsWhole ? operandsOf(node).flatMap(countedNames) : [];
}
