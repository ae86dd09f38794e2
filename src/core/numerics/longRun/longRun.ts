import type { Task } from '../../task.ts';
import { indicesWhere, normalise } from '../arrays.ts';
import { type Components, componentsFromFirst, findComponents, isTerminal, membersOf } from '../components.ts';
import { copyRows, GraphBuilder, inflows, type LabelledGraph } from '../sparse.ts';
import { StationarySolver } from '../stationary/solver.ts';
import type { SolveOptions, Stationary } from '../stationary/types.ts';
import { Sojourn } from './sojourn.ts';

export interface LongRun extends Stationary {
  /** By terminal class, the probability of ending in it. */
  fates: Float64Array;
  /** By state, the mean time spent in it before a terminal class is reached. Present when there are several. */
  transientTimes?: Float64Array;
}

/** The limiting distribution of any finite chain: each terminal class, weighed by the probability of reaching it. */
export class LongRunSolver {
  private readonly solvers = new Map<number, StationarySolver>();
  /** Over the transient states, once several terminal classes have been weighed. */
  sojourn: Sojourn | undefined;
  /** By state, its position within its component. */
  private position: Int32Array | undefined;

  private constructor(
    readonly graph: LabelledGraph,
    readonly components: Components,
    /** The components that no edge leaves. */
    readonly terminal: Int32Array,
  ) {}

  /** `isRooted` promises that state 0 leads to every other. */
  static async over(graph: LabelledGraph, task: Task, isRooted = false): Promise<LongRunSolver> {
    const components = await (isRooted ? componentsFromFirst : findComponents)(graph, task);
    const terminal = indicesWhere(components.count, (c) => components.count === 1 || isTerminal(graph, components, c));
    return new LongRunSolver(graph, components, terminal);
  }

  /** Every state must be reachable from where `initial` is positive. */
  async solve(rates: Float64Array, initial: Float64Array, task: Task, options: SolveOptions = {}): Promise<LongRun> {
    if (this.components.count === 1) {
      return { ...(await (await this.solverOf(0, task)).solve(rates, task, options)), fates: Float64Array.of(1) };
    }
    const distribution = new Float64Array(this.graph.size);
    const result: LongRun = {
      distribution,
      solver: 'elimination',
      sweeps: 0,
      ...(await this.weigh(rates, initial, task)),
    };
    const { start, onIterate } = options;
    for (const [index, component] of this.terminal.entries()) {
      const members = membersOf(this.components, component);
      const place = (part: Float64Array) => {
        for (let at = 0; at < members.length; at++) distribution[members[at]] = result.fates[index] * part[at];
        return distribution;
      };
      if (members.length === 1) {
        distribution[members[0]] = result.fates[index];
        continue;
      }
      const guess = start && Float64Array.from(members, (state) => start[state]);
      const part = await (await this.solverOf(component, task)).solve(rates, task, {
        start: guess?.some((probability) => probability > 1e-30) ? normalise(guess) : undefined,
        onIterate: onIterate && this.terminal.length === 1 ? (iterate) => onIterate(place(iterate)) : undefined,
      });
      place(part.distribution);
      result.accuracy = Math.max(result.accuracy, part.accuracy);
      result.sweeps += part.sweeps;
      if (part.solver === 'iteration') result.solver = part.solver;
    }
    return result;
  }

  /** Its states are the component's members, in order. */
  async solverOf(component: number, task: Task): Promise<StationarySolver> {
    const solver = this.solvers.get(component) ?? new StationarySolver(await this.graphOf(component, task));
    this.solvers.set(component, solver);
    return solver;
  }

  private async graphOf(component: number, task: Task): Promise<LabelledGraph> {
    const { count, start, states, componentOf } = this.components;
    if (count === 1) return this.graph;
    if (!this.position) {
      this.position = new Int32Array(states.length);
      for (let at = 0; at < states.length; at++) this.position[states[at]] = at - start[componentOf[states[at]]];
    }
    const builder = new GraphBuilder();
    await copyRows(this.graph, membersOf(this.components, component), this.position, builder, task);
    return builder.build();
  }

  private async weigh(rates: Float64Array, initial: Float64Array, task: Task) {
    const { graph, components, terminal } = this;
    if (terminal.length === 1) return { fates: Float64Array.of(1), accuracy: 0 };
    const fateOf = new Int32Array(components.count).fill(-1);
    for (const [fate, component] of terminal.entries()) fateOf[component] = fate;
    const transient = indicesWhere(graph.size, (state) => fateOf[components.componentOf[state]] < 0);
    this.sojourn ??= await Sojourn.over(graph, rates.length, transient, initial, task);
    const { times, accuracy } = await this.sojourn.solve(rates, initial, task);
    const arrivals = await inflows(graph, rates, times, task);
    const fates = new Float64Array(terminal.length);
    for (let state = 0; state < graph.size; state++) {
      const fate = fateOf[components.componentOf[state]];
      if (fate >= 0) fates[fate] += initial[state] + arrivals[state];
    }
    return { fates: normalise(fates), accuracy, transientTimes: times };
  }
}
