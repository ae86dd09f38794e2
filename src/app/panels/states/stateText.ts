import type { Model } from '../../../core/net/model.ts';
import { OMEGA } from '../../../core/states/behaviour/coverability.ts';
import type { StateFacts } from '../../../core/states/views/stateView.ts';
import type { Successor } from '../../../core/states/views/successors.ts';
import { formatShort } from '../../ui/numbers/formatShort.ts';

export const tokensText = (tokens: number) => (tokens === OMEGA ? 'ω' : String(tokens));

/** "serve 1, 2; fail 1": the stage of each clock. */
export function stagesText({ transitions }: Model, { stages = [] }: StateFacts): string {
  return stages.map(([t, list]) => `${transitions[t].name} ${list.join(', ')}`).join('; ');
}

export function stateText(model: Model, facts: StateFacts): string {
  const { marking, firings = [], stages = [] } = facts;
  const marked = marking.flatMap((tokens, at) => (tokens ? `${model.places[at].name} = ${tokensText(tokens)}` : []));
  const firing = firings.flatMap((count, t) =>
    count ? model.transitions[t].name + (count > 1 ? ` × ${count}` : '') : [],
  );
  return [
    marked.join(', ') || 'all places empty',
    firing.length > 0 && `firing: ${firing.join(', ')}`,
    stages.length > 0 && `stages: ${stagesText(model, facts)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** "t1 → s4 (0.167)". */
export function successorText({ transition, silent, state, probability }: Successor): string {
  return `${transition}${silent ? ' stage' : ''} → s${state} (${formatShort(probability, 3)})`;
}
