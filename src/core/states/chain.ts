import { indicesWhere } from '../numerics/arrays.ts';
import type { Components } from '../numerics/components.ts';
import { RowPool } from '../numerics/rowPool.ts';
import type { LabelledGraph } from '../numerics/sparse.ts';
import type { Task } from '../task.ts';
import type { StateGraph } from './explorer.ts';
import type { FiringRule } from './firingRule.ts';
import { groupVanishing, VanishingPaths } from './vanishing.ts';

/** The Markov chain of a net for one setting of its parameters. */
export interface Chain {
  rule: FiringRule;
  states: StateGraph;
  /** By label of `states`, its rate or weight. */
  intensities: Float64Array;
  /** By state of the chain, its number in `states`. Absent when no marking is vanishing: the two agree then. */
  tangible: Int32Array | undefined;
  paths: VanishingPaths | undefined;
  /** Over the tangible states. It is the same object for all parameters that share `states`. */
  graph: LabelledGraph;
  /** By label of `graph`. */
  rates: Float64Array;
  /** The distribution at time 0. */
  initial: Float64Array;
}

/** Puts rates on one state graph, again and again, keeping all that they do not change. */
export class ChainBuilder {
  private groups: Components | undefined;
  private tangible: Int32Array | undefined;
  private paths: VanishingPaths | undefined;
  private graph: LabelledGraph | undefined;

  constructor(readonly states: StateGraph) {}

  async build(rule: FiringRule, task: Task): Promise<Chain> {
    const { states } = this;
    const marking = states.markings.read(0);
    const intensities = Float64Array.from(states.labels, ({ transition, witness }) =>
      rule.intensity(transition, states.markings.read(witness, marking)),
    );
    const initial = new Float64Array(states.tangibleCount);
    const common = { rule, states, intensities, initial };
    if (states.tangibleCount === states.size) {
      initial[0] = 1;
      return { ...common, tangible: undefined, paths: undefined, graph: states, rates: intensities };
    }

    this.groups ??= await groupVanishing(states, rule.model, task);
    this.tangible ??= indicesWhere(states.size, (state) => !states.vanishing[state]);
    const { groups, tangible } = this;
    const weights = intensities.map((value, label) => value * rule.immediate[states.labels[label].transition]);
    if (!this.paths?.weights.every((weight, label) => weight === weights[label])) {
      this.paths = await VanishingPaths.resolve(states, groups, tangible, weights, task);
    }
    const { paths } = this;

    const entry = new RowPool(tangible.length);
    paths.spread(0, 1, entry);
    for (let at = 0; at < entry.length; at++) initial[entry.target[at]] = entry.value[at];

    const rows = new RowPool(tangible.length);
    const start = new Int32Array(tangible.length + 1);
    await task.inChunks(tangible.length, (from, to) => {
      for (let row = from; row < to; row++) {
        rows.beginRow();
        for (let edge = states.start[tangible[row]]; edge < states.start[tangible[row] + 1]; edge++) {
          paths.spread(states.target[edge], intensities[states.label[edge]], rows);
        }
        start[row + 1] = rows.length;
      }
    });
    this.graph ??= rows.toGraph(start);
    return { ...common, tangible, paths, graph: this.graph, rates: rows.values() };
  }
}
