import { MAX_TOKENS } from '../../net/binding/ranges.ts';
import { initialMarking, type Marking } from '../../net/model.ts';
import { GraphBuilder } from '../../numerics/sparse.ts';
import type { Task } from '../../task.ts';
import { growth } from '../covering.ts';
import type { StateGraph } from '../explorer.ts';
import type { FiringRule } from '../firingRule.ts';
import { MarkingSet } from '../markingSet.ts';

/** ω, as many tokens as wanted. It is above any multiplicity, so the firing rule needs no case for it. */
export const OMEGA = 2 ** 30;

/** Comparisons of a new marking with an ancestor. Several constructions may draw on one budget. */
export interface Budget {
  left: number;
}

/** Whether more tokens never stop a firing. A capacity is no hindrance, since its place cannot grow. */
export function isPlain(rule: FiringRule): boolean {
  const ignoresMarking = (t: number) => {
    const { guard, weight, inhibitors } = rule.model.transitions[t];
    const quantities = [guard, rule.speed(t), rule.untimed ? undefined : weight];
    return rule.changes[t] && !inhibitors.length && quantities.every((quantity) => !quantity?.reads.length);
  };
  return rule.levels.length <= 1 && rule.levels.every((level) => level.every(ignoresMarking));
}

/**
 * Karp and Miller's construction for a plain net, with equal markings merged: where a marking strictly covers an
 * ancestor, the places that grew get ω. An edge's label is its transition. Undefined when the budget runs out.
 */
export async function coverabilityGraph(
  rule: FiringRule,
  budget: Budget,
  task: Task,
  root = initialMarking(rule.model),
): Promise<StateGraph | undefined> {
  const { places, transitions } = rule.model;
  const found = [root];
  const parents = [-1];
  const markings = new MarkingSet(places.map(() => 1));
  const edges = new GraphBuilder();
  const firable = new Int32Array(transitions.length);
  markings.add(root);

  const accelerate = (next: Marking, state: number) => {
    for (let ancestor = state; ancestor >= 0; ancestor = parents[ancestor], budget.left--) {
      const grown = growth(found[ancestor], next);
      if (grown.every((place) => places[place].capacity === Infinity)) for (const place of grown) next[place] = OMEGA;
    }
  };

  for (const [state, marking] of found.entries()) {
    for (const t of firable.subarray(0, rule.findFirable(marking, firable))) {
      const next = marking.slice();
      rule.fire(t, marking, next);
      for (let place = 0; place < next.length; place++) {
        if (marking[place] === OMEGA) next[place] = OMEGA;
        else if (next[place] > MAX_TOKENS) return undefined;
      }
      accelerate(next, state);
      const successor = markings.add(next);
      if (successor === found.length) {
        found.push(next);
        parents.push(state);
        budget.left -= places.length;
      }
      edges.add(successor, t);
    }
    edges.endRow();
    if (budget.left < 0) return undefined;
    if (task.due) await task.pause({ stage: 'Building the coverability graph' });
  }
  return {
    ...edges.build(),
    markings,
    labels: transitions.map((_, transition) => ({ transition, witness: 0, stalled: false })),
    vanishing: new Uint8Array(found.length),
    parent: Int32Array.from(parents),
    tangibleCount: found.length,
  };
}
