import { SemiflowError } from '../../errors.ts';
import type { Task } from '../../task.ts';
import { dot, normalise, scale } from '../arrays.ts';
import { copyRows, GraphBuilder, type LabelledGraph } from '../sparse.ts';
import { StationarySolver } from '../stationary/solver.ts';

/**
 * The mean time that a chain spends in each of a set of transient states before it leaves the set. Starting it anew
 * whenever it leaves makes it irreducible, so the stationary solver answers this too, and without subtraction.
 */
export class Sojourn {
  private constructor(
    /** State `i + 1` of the restarted chain is `states[i]`; its state 0 is the restart. */
    private readonly states: Int32Array,
    private readonly entries: Int32Array,
    private readonly size: number,
    private readonly solver: StationarySolver,
  ) {}

  /** Each of `states` must be reachable within the set from where `initial` is positive, and able to leave it. */
  static async over(graph: LabelledGraph, labels: number, states: Int32Array, initial: Float64Array, task: Task) {
    const position = new Int32Array(graph.size);
    for (let at = 0; at < states.length; at++) position[states[at]] = at + 1;
    const entries = states.filter((state) => initial[state] > 0);
    const restarted = new GraphBuilder();
    for (let at = 0; at < entries.length; at++) restarted.add(position[entries[at]], labels + at);
    restarted.endRow();
    await copyRows(graph, states, position, restarted, task);
    return new Sojourn(states, entries, graph.size, new StationarySolver(restarted.build()));
  }

  /** The rates of the restarted chain. */
  private restartedRates(rates: Float64Array, initial: Float64Array): Float64Array {
    const restarted = new Float64Array(rates.length + this.entries.length);
    restarted.set(rates);
    for (let at = 0; at < this.entries.length; at++) restarted[rates.length + at] = initial[this.entries[at]];
    return restarted;
  }

  /** By state of the whole chain; 0 outside the set. */
  async solve(
    rates: Float64Array,
    initial: Float64Array,
    task: Task,
  ): Promise<{ times: Float64Array; accuracy: number }> {
    const { distribution, accuracy } = await this.solver.solve(this.restartedRates(rates, initial), task);
    if (distribution[0] < 1e-280) {
      throw new SemiflowError(
        'limit',
        'The net stays in its early states for longer than floating-point numbers can express.',
      );
    }
    const times = new Float64Array(this.size);
    for (let at = 0; at < this.states.length; at++) times[this.states[at]] = distribution[at + 1];
    return { times: scale(times, 1 / distribution[0]), accuracy };
  }

  /**
   * By state, what is yet to be collected from there: `perTime` until the set is left, then the `payoff` of the state
   * that is entered, which is 0 within the set. `times` is what `solve` gave. Undefined when iteration does not settle.
   */
  async worth(
    graph: LabelledGraph,
    rates: Float64Array,
    initial: Float64Array,
    times: Float64Array,
    perTime: number,
    payoff: Float64Array,
    task: Task,
  ) {
    const { states } = this;
    const distribution = new Float64Array(states.length + 1);
    const reward = new Float64Array(states.length + 1);
    states.forEach((state, at) => {
      distribution[at + 1] = times[state];
      reward[at + 1] = perTime;
      for (let edge = graph.start[state]; edge < graph.start[state + 1]; edge++) {
        reward[at + 1] += rates[graph.label[edge]] * payoff[graph.target[edge]];
      }
    });
    // The restart pays back what a run collects, so the mean reward is 0 and potentials are plain totals.
    reward[0] = -dot(reward, distribution);
    distribution[0] = 1;
    const solved = await this.solver.potential(
      this.restartedRates(rates, initial),
      normalise(distribution),
      reward,
      task,
    );
    if (!solved) return undefined;
    // Shifting all worths alike changes no difference, and keeps those of the likeliest states small.
    const worth = payoff.map((value) => value + solved.potentials[0]);
    for (let at = 0; at < states.length; at++) worth[states[at]] = solved.potentials[at + 1];
    return worth;
  }
}
