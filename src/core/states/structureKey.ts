import type { Expression } from '../net/expressions/syntax.ts';
import type { ModelArc, Quantity } from '../net/model.ts';
import type { FiringRule } from './firingRule.ts';

/**
 * Equal for two nets that have the same state graph with the same labels, whatever their names and rates.
 * A rate that reads the marking may also be 0 in other markings than before: `Explorer.adopt` tests that.
 */
export function structureKey(rule: FiringRule): string {
  const { places, transitions, parameters } = rule.model;
  const placeIndex = new Map(places.map(({ name }, index) => [name, index]));
  const anonymous = (key: string, node: Expression) => {
    if (key === 'start' || key === 'end') return undefined;
    if (node.type === 'place') return [placeIndex.get(node.name)];
    return node.type === 'parameter' ? parameters.get(node.name) : node;
  };
  const meaning = (quantity: Quantity) => quantity.constant ?? JSON.stringify(quantity.expression, anonymous);
  const arcs = (list: ModelArc[]) => list.map(({ place, multiplicity }) => [place, meaning(multiplicity)]);
  return JSON.stringify([
    rule.untimed,
    places.map(({ tokens, capacity }) => [tokens, capacity]),
    rule.levels.map((level) => [...level]),
    transitions.map(({ servers, guard, weight, inputs, outputs, inhibitors }, t) => [
      rule.immediate[t],
      servers,
      rule.speed(t)?.reads,
      guard && meaning(guard),
      rule.immediate[t] || weight.constant !== undefined || meaning(weight),
      [inputs, outputs, inhibitors].map(arcs),
    ]),
  ]);
}
