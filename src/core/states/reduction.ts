import { indicesWhere } from '../numerics/arrays.ts';
import type { Components } from '../numerics/components.ts';
import { RowPool } from '../numerics/rowPool.ts';
import type { LabelledGraph } from '../numerics/sparse.ts';
import type { Task } from '../task.ts';
import { type MixedGraph, VanishingPaths } from './vanishing.ts';

/** A Markov chain over the tangible states of a graph that starts in its state 0. */
export interface Reduced<States extends MixedGraph = MixedGraph> {
  states: States;
  /** By label of `states`, its rate or weight. */
  intensities: Float64Array;
  /** By state of the chain, its number in `states`. Absent when no state is vanishing: the two agree then. */
  tangible: Int32Array | undefined;
  paths: VanishingPaths | undefined;
  /** It is the same object for all intensities on the same `states`. */
  graph: LabelledGraph;
  /** By label of `graph`. */
  rates: Float64Array;
  /** The distribution at time 0. */
  initial: Float64Array;
}

/** Removes the vanishing states of one graph, again and again, keeping all that new intensities do not change. */
export class Reduction<States extends MixedGraph> {
  private readonly tangible: Int32Array | undefined;
  private paths: VanishingPaths | undefined;
  private graph: LabelledGraph | undefined;

  /** `groups` are the components of the vanishing states, absent when there are none. */
  constructor(
    readonly states: States,
    private readonly groups: Components | undefined,
  ) {
    this.tangible = groups && indicesWhere(states.size, (state) => !states.vanishing[state]);
  }

  /** `weights` are the intensities with 0 for the labels of timed firings. */
  async reduce(intensities: Float64Array, weights: Float64Array, task: Task): Promise<Reduced<States>> {
    const { states, groups, tangible } = this;
    const initial = new Float64Array(states.tangibleCount);
    const common = { states, intensities, tangible, initial };
    if (!groups || !tangible) {
      initial[0] = 1;
      return { ...common, paths: undefined, graph: states, rates: intensities };
    }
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
    return { ...common, paths, graph: this.graph, rates: rows.values() };
  }
}

/**
 * By state of the whole graph, the number that, times an edge's rate or weight, is the flow along that edge.
 * `held` is by state of the chain, and `starts` is how often the graph is entered at its state 0.
 */
export async function occupancy(chain: Reduced, held: Float64Array, task: Task, starts = 0): Promise<Float64Array> {
  const { tangible, paths, intensities } = chain;
  if (!tangible || !paths) return held;
  const { size, start, target, label } = chain.states;
  const mass = new Float64Array(size);
  mass[0] = starts;
  await task.inChunks(tangible.length, (from, to) => {
    for (let at = from; at < to; at++) {
      for (let edge = start[tangible[at]]; edge < start[tangible[at] + 1]; edge++) {
        mass[target[edge]] += held[at] * intensities[label[edge]];
      }
    }
  });
  await paths.flowThrough(mass, task);
  for (let at = 0; at < tangible.length; at++) mass[tangible[at]] = held[at];
  return mass;
}

/** Extends a worth from the chain's states to all: a vanishing one is worth where it leads, and the prizes on the way. */
export async function worthOfAll(
  chain: Reduced,
  worth: Float64Array,
  prizes: Float64Array,
  task: Task,
): Promise<Float64Array> {
  const { tangible, paths } = chain;
  if (!tangible || !paths) return worth;
  const all = new Float64Array(chain.states.size);
  for (let at = 0; at < tangible.length; at++) all[tangible[at]] = worth[at];
  await paths.gatherWorth(all, prizes, task);
  return all;
}
