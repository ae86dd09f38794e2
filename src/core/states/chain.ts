import type { Task } from '../task.ts';
import type { StateGraph } from './explorer.ts';
import type { FiringRule } from './firingRule.ts';
import { type Reduced, Reduction } from './reduction.ts';
import { groupVanishing } from './vanishing.ts';

/** Numbers for the labels of a state graph. */
export interface Rating {
  /** Rates and weights. */
  intensities: Float64Array;
  /** The intensities of immediate firings, and 0 for timed ones. */
  weights: Float64Array;
}

/** The Markov chain of a net for one setting of its parameters. */
export interface Chain extends Reduced<StateGraph>, Rating {
  rule: FiringRule;
}

/** The rating of a graph that the explorer built. */
export function ratingOf({ labels, markings }: StateGraph, rule: FiringRule): Rating {
  const marking = markings.read(0);
  const intensities = Float64Array.from(labels, ({ transition, witness }) =>
    rule.intensity(transition, markings.read(witness, marking)),
  );
  return { intensities, weights: intensities.map((value, label) => value * rule.immediate[labels[label].transition]) };
}

/** Puts rates on one state graph, again and again. */
export class ChainBuilder {
  private reduction: Reduction<StateGraph> | undefined;

  constructor(readonly states: StateGraph) {}

  async build(rule: FiringRule, task: Task, { intensities, weights } = ratingOf(this.states, rule)): Promise<Chain> {
    const { states } = this;
    const hasVanishing = states.tangibleCount < states.size;
    this.reduction ??= new Reduction(states, hasVanishing ? await groupVanishing(states, rule.model, task) : undefined);
    return { ...(await this.reduction.reduce(intensities, weights, task)), rule, weights };
  }
}
