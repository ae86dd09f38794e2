import { SemiflowError } from '../errors.ts';
import { describeMarking, type Model } from '../net/model.ts';
import { type Components, findComponents, isTerminal, membersOf } from '../numerics/components.ts';
import { RowPool } from '../numerics/rowPool.ts';
import type { LabelledGraph } from '../numerics/sparse.ts';
import type { Task } from '../task.ts';
import { listNames } from '../text.ts';
import type { StateGraph } from './explorer.ts';
import { VanishingCycle } from './vanishingCycle.ts';

/** A graph whose states take time, or are vanishing: the edges of those carry weights instead of rates. */
export interface MixedGraph extends LabelledGraph {
  /** By state, 1 where immediate transitions fire. */
  vanishing: Uint8Array;
  tangibleCount: number;
}

const PROGRESS = { stage: 'Removing vanishing markings' };

/** Groups the vanishing markings into cycles, and refuses a net in which one has no way out. */
export async function groupVanishing(graph: StateGraph, model: Model, task: Task): Promise<Components> {
  const groups = await findComponents(graph, task, graph.vanishing);
  for (let group = 0; group < groups.count; group++) {
    if (isTerminal(graph, groups, group)) throw timelessTrap(graph, model, membersOf(groups, group));
  }
  return groups;
}

function timelessTrap(graph: StateGraph, model: Model, members: Int32Array): SemiflowError {
  const names = new Set<string>();
  for (const state of members) {
    for (const label of graph.label.subarray(graph.start[state], graph.start[state + 1])) {
      names.add(model.transitions[graph.labels[label].transition].name);
    }
  }
  const marking = describeMarking(model.places, graph.markings.read(members[0]));
  return new SemiflowError(
    'timeless-trap',
    `${listNames([...names])} ${names.size > 1 ? 'fire' : 'fires'} for ever without time passing, once the net reaches ${marking}. Give ${names.size > 1 ? 'one of them' : 'it'} a delay, or add a way out.`,
    [...names],
  );
}

/** For given weights, where each vanishing marking ends and how often it is passed. */
export class VanishingPaths {
  private readonly outcomes: RowPool;
  /** By state, its row of `outcomes`. States with one way on share the row of their successor. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly cycles = new Map<number, VanishingCycle>();

  private constructor(
    private readonly graph: MixedGraph,
    private readonly groups: Components,
    readonly weights: Float64Array,
  ) {
    this.outcomes = new RowPool(graph.tangibleCount);
    this.first = new Int32Array(graph.size);
    this.last = new Int32Array(graph.size);
  }

  /** `tangible` lists the states of the chain, whose positions the outcomes use. */
  static async resolve(graph: MixedGraph, groups: Components, tangible: Int32Array, weights: Float64Array, task: Task) {
    const paths = new VanishingPaths(graph, groups, weights);
    for (let group = 0; group < groups.count; group++) {
      if (groups.start[group + 1] - groups.start[group] === 1) continue;
      paths.cycles.set(group, await VanishingCycle.solve(graph, weights, membersOf(groups, group), task));
    }
    for (let position = 0; position < tangible.length; position++) {
      paths.first[tangible[position]] = paths.outcomes.beginRow();
      paths.outcomes.add(position, 1);
      paths.last[tangible[position]] = paths.outcomes.length;
    }
    await task.inChunks(groups.count, (from, to) => paths.resolveGroups(from, to), PROGRESS);
    return paths;
  }

  /** Adds to the open row of `pool` where `amount` ends up when it enters `state`. */
  spread(state: number, amount: number, pool: RowPool): void {
    const { target, value } = this.outcomes;
    for (let at = this.first[state]; at < this.last[state]; at++) pool.add(target[at], amount * value[at]);
  }

  /**
   * Takes, by state, what enters the vanishing markings from outside, and passes it on to the tangible ones.
   * At a vanishing marking it leaves the number that, times an edge's weight, is the flow along that edge.
   */
  async flowThrough(mass: Float64Array, task: Task): Promise<void> {
    const { start, target, label } = this.graph;
    const { groups, weights } = this;
    await task.inChunks(groups.count, (from, to) => {
      for (let group = groups.count - 1 - from; group > groups.count - 1 - to; group--) {
        const cycle = this.cycleOf(group);
        if (cycle) {
          cycle.flowThrough(mass);
          continue;
        }
        const state = groups.states[groups.start[group]];
        const share = mass[state] / this.weightOut(state);
        for (let edge = start[state]; edge < start[state + 1]; edge++)
          mass[target[edge]] += share * weights[label[edge]];
        mass[state] = share;
      }
    });
  }

  /** Fills in the worth of each vanishing marking from that of the tangible ones, and the prizes by label. */
  async gatherWorth(worth: Float64Array, prizes: Float64Array, task: Task): Promise<void> {
    const { start, target, label } = this.graph;
    const { groups, weights } = this;
    await task.inChunks(groups.count, (from, to) => {
      for (let group = from; group < to; group++) {
        const cycle = this.cycleOf(group);
        for (let at = groups.start[group]; at < groups.start[group + 1]; at++) {
          const state = groups.states[at];
          let total = 0;
          for (let edge = start[state]; edge < start[state + 1]; edge++) {
            total += weights[label[edge]] * (prizes[label[edge]] + (cycle ? 0 : worth[target[edge]]));
          }
          worth[state] = cycle ? total : total / this.weightOut(state);
        }
        cycle?.gatherWorth(worth);
      }
    });
  }

  private cycleOf(group: number): VanishingCycle | undefined {
    return this.groups.start[group + 1] - this.groups.start[group] > 1 ? this.cycles.get(group) : undefined;
  }

  private weightOut(state: number): number {
    const { start, target, label } = this.graph;
    let total = 0;
    for (let edge = start[state]; edge < start[state + 1]; edge++) {
      if (target[edge] !== state) total += this.weights[label[edge]];
    }
    return total;
  }

  /** Groups come successors first, so every row that one needs is ready. */
  private resolveGroups(from: number, to: number): void {
    for (let group = from; group < to; group++) {
      const cycle = this.cycleOf(group);
      if (!cycle) this.resolveState(this.groups.states[this.groups.start[group]]);
      else for (const { state, onward } of cycle.steps.toReversed()) this.resolveMember(state, onward);
    }
  }

  private resolveMember(state: number, onward: Map<number, number>): void {
    this.first[state] = this.outcomes.beginRow();
    for (const [next, probability] of onward) this.spread(next, probability, this.outcomes);
    this.last[state] = this.outcomes.length;
  }

  private resolveState(state: number): void {
    const { start, target, label } = this.graph;
    const { first, last, outcomes } = this;
    const leader = target[start[state]];
    let shared = true;
    for (let edge = start[state] + 1; edge < start[state + 1]; edge++) {
      shared &&= first[target[edge]] === first[leader] && last[target[edge]] === last[leader];
    }
    if (shared) {
      first[state] = first[leader];
      last[state] = last[leader];
      return;
    }
    const total = this.weightOut(state);
    const row = outcomes.beginRow();
    for (let edge = start[state]; edge < start[state + 1]; edge++) {
      if (target[edge] !== state) this.spread(target[edge], this.weights[label[edge]] / total, outcomes);
    }
    first[state] = row;
    last[state] = outcomes.length;
  }
}
