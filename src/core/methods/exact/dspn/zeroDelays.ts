import type { Marking, Model, ModelTransition } from '../../../net/model.ts';
import { FiringRule } from '../../../states/firingRule.ts';

const takesNoTime = ({ delay }: ModelTransition) => delay.type === 'deterministic' && delay.value === 0;

/**
 * A delay of 0 ends before any other clock can, but is timed, and so comes after the immediate transitions.
 * It becomes an immediate transition below all those, with the weight of all its clocks. The model must be atomic.
 */
export function withoutZeroDelays(model: Model): Model {
  const ranks = [...new Set(model.transitions.filter(takesNoTime).map(({ priority }) => priority))].sort(
    (a, b) => b - a,
  );
  if (!ranks.length) return model;
  const rule = new FiringRule(model);
  const lowest = model.transitions.reduce((least, { priority }) => Math.min(least, priority), 0);
  const transitions = model.transitions.map((transition, t): ModelTransition => {
    if (!takesNoTime(transition)) return transition;
    const { weight, servers, inputs } = transition;
    const counted = inputs.flatMap(({ place, multiplicity }) => [place, ...multiplicity.reads]);
    const ofAllClocks: typeof weight = {
      ...weight,
      constant: undefined,
      reads: [...new Set([...weight.reads, ...counted])],
      at: (marking) => weight.at(marking) * rule.clocks(t, marking as Marking),
    };
    return {
      ...transition,
      delay: { type: 'immediate' },
      priority: lowest - 1 - ranks.indexOf(transition.priority),
      weight: servers === 1 || weight.constant === 0 ? weight : ofAllClocks,
    };
  });
  return { ...model, transitions };
}
