import type { Task } from '../task.ts';
import type { StateGraph } from './explorer.ts';
import type { FiringRule } from './firingRule.ts';
import { type Reduced, Reduction } from './reduction.ts';
import { groupVanishing } from './vanishing.ts';

/** The Markov chain of a net for one setting of its parameters. */
export interface Chain extends Reduced<StateGraph> {
  rule: FiringRule;
  /** The intensities of immediate firings, and 0 for timed ones. */
  weights: Float64Array;
}

/** Puts rates on one state graph, again and again. */
export class ChainBuilder {
  private reduction: Reduction<StateGraph> | undefined;

  constructor(readonly states: StateGraph) {}

  async build(rule: FiringRule, task: Task): Promise<Chain> {
    const { states } = this;
    const marking = states.markings.read(0);
    const intensities = Float64Array.from(states.labels, ({ transition, witness }) =>
      rule.intensity(transition, states.markings.read(witness, marking)),
    );
    const weights = intensities.map((value, label) => value * rule.immediate[states.labels[label].transition]);
    const hasVanishing = states.tangibleCount < states.size;
    this.reduction ??= new Reduction(states, hasVanishing ? await groupVanishing(states, rule.model, task) : undefined);
    return { ...(await this.reduction.reduce(intensities, weights, task)), rule, weights };
  }
}
