import type { TimedState } from '../../../../core/methods/exact/ctmc/stateTable.ts';
import type { Model } from '../../../../core/net/model.ts';
import type { StateFacts } from '../../../../core/states/views/stateView.ts';
import { stateText } from '../../states/stateText.ts';

/** The first cell of a state's row, and the places that it lights. */
export function stateRow(model: Model, facts: StateFacts) {
  const nodes = model.places.flatMap(({ name }, at) => (facts.marking[at] ? name : []));
  return { nodes, name: `s${facts.state}: ${stateText(model, facts)}` };
}

/** The same for a method's own list of states, which has its own numbers. */
export function timedRow(label: string, { marking, firings, stages }: TimedState) {
  const parts = [
    ...Array.from(marking, ([place, tokens]) => `${place} = ${tokens}`),
    ...Array.from(firings ?? [], ([transition, count]) => `${transition} firing × ${count}`),
    ...[...(stages ?? [])].flatMap(([transition, list]) =>
      list.length ? `${transition} in stage ${list.join(', ')}` : [],
    ),
  ];
  return { nodes: [...marking.keys()], name: `${label}: ${parts.join(', ') || 'all places empty'}` };
}
