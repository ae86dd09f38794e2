import { membersOf } from '../../../numerics/components.ts';
import type { Sojourn } from '../../../numerics/longRun/sojourn.ts';
import type { Chain } from '../../../states/chain.ts';
import { occupancy, type Reduced, worthOfAll } from '../../../states/reduction.ts';
import type { Task } from '../../../task.ts';
import { longRunOf } from './longRun.ts';
import type { Course } from './passage.ts';

/**
 * Derivatives by the intensity of each label. Speeding up an edge sends more flow along it, and each unit of that
 * flow gains the edge's prize and the worth of its target, and loses the worth of its source.
 */
export class Gradient {
  readonly byLabel: Float64Array;
  /** A bound on what rounding in the worths adds to the derivatives by the logarithms of the intensities. */
  noise = 0;
  /** False once an adjoint system could not be solved. */
  complete = true;

  constructor(
    labels: number,
    private readonly task: Task,
  ) {
    this.byLabel = new Float64Array(labels);
  }

  /** Of the long-run mean of a reward: `income` by state and unit of time, and `prizes` by label and firing. */
  async addLongRun(chain: Chain, income: Float64Array, prizes: Float64Array): Promise<void> {
    const { task } = this;
    const { solver, longRun } = await longRunOf(chain, task);
    const reward = await this.withPrizes(chain, income, prizes);
    const potentials = new Float64Array(chain.graph.size);
    const gains = new Float64Array(chain.graph.size);
    for (const [fate, component] of solver.terminal.entries()) {
      const members = membersOf(solver.components, component);
      if (longRun.fates[fate] === 0) continue;
      const distribution = Float64Array.from(members, (state) => longRun.distribution[state] / longRun.fates[fate]);
      const own = Float64Array.from(members, (state) => reward[state]);
      const solved = await (await solver.solverOf(component, task)).potential(chain.rates, distribution, own, task);
      if (!solved) return this.giveUp();
      members.forEach((state, at) => {
        potentials[state] = solved.potentials[at];
        gains[state] = solved.mean;
      });
    }
    await this.addFlows(chain, await occupancy(chain, longRun.distribution, task), potentials, prizes);
    if (solver.sojourn && longRun.transientTimes) {
      await this.addUntilAbsorbed(chain, solver.sojourn, longRun.transientTimes, 0, gains);
    }
  }

  /** Of `perTime` times the mean time of a passage, plus `atGoal` times its probability. */
  addPassage({ chain, sojourn, times }: Course, perTime: number, atGoal: number): Promise<void> {
    const payoff = new Float64Array(chain.graph.size);
    payoff[chain.graph.size - 2] = atGoal;
    return this.addUntilAbsorbed(chain, sojourn, times, perTime, payoff);
  }

  private async addUntilAbsorbed(
    chain: Reduced,
    sojourn: Sojourn,
    times: Float64Array,
    perTime: number,
    payoff: Float64Array,
  ) {
    const worth = await sojourn.worth(chain.graph, chain.rates, chain.initial, times, perTime, payoff, this.task);
    if (!worth) return this.giveUp();
    await this.addFlows(
      chain,
      await occupancy(chain, times, this.task, 1),
      worth,
      new Float64Array(this.byLabel.length),
    );
  }

  private giveUp(): void {
    this.complete = false;
  }

  /** The income of each state, with the prizes of its own firings and of the immediate ones that follow. */
  private async withPrizes(chain: Chain, income: Float64Array, prizes: Float64Array): Promise<Float64Array> {
    const { start, target, label } = chain.states;
    const ahead = await worthOfAll(chain, new Float64Array(income.length), prizes, this.task);
    return income.map((own, at) => {
      const state = chain.tangible ? chain.tangible[at] : at;
      let total = own;
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        total += chain.intensities[label[edge]] * (prizes[label[edge]] + ahead[target[edge]]);
      }
      return total;
    });
  }

  private async addFlows(chain: Reduced, mass: Float64Array, worthByChain: Float64Array, prizes: Float64Array) {
    const { size, start, target, label } = chain.states;
    const worth = await worthOfAll(chain, worthByChain, prizes, this.task);
    await this.task.inChunks(size, (from, to) => {
      for (let state = from; state < to; state++) {
        for (let edge = start[state]; edge < start[state + 1]; edge++) {
          this.byLabel[label[edge]] += mass[state] * (prizes[label[edge]] + (worth[target[edge]] - worth[state]));
          this.noise += mass[state] * chain.intensities[label[edge]] * Math.abs(worth[state]) * Number.EPSILON;
        }
      }
    });
  }
}
