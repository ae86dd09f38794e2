import { SemiflowError } from '../../errors.ts';
import type { Task } from '../../task.ts';
import { counted } from '../../text.ts';
import { dot, indexOfMax } from '../arrays.ts';
import { exitRates, type Graph, inflows, type LabelledGraph } from '../sparse.ts';
import { type Dissection, dissect } from './dissection.ts';
import { factorise } from './elimination.ts';
import { Iteration, LEAST_AMPLIFICATION, largestImbalance } from './iteration.ts';
import { potentialByIteration, potentialFromFactors } from './potential.ts';
import { stationaryFromFactors } from './substitution.ts';
import type { BalanceProblem, SolveOptions, SolvesBalance, Stationary } from './types.ts';

/** Each stage iterates longer, and is followed by an elimination if that costs a few times what was spent so far. */
const STAGES = [
  { sweeps: 500, window: 18 },
  { sweeps: 3000, window: 24 },
  { sweeps: 30_000, window: 32 },
];
const ELIMINATION = { alwaysBelow: 3e6, maxCost: 5e11, maxEntries: 1.2e8, maxResidual: 1e-10 };
/** In multiplications of the elimination: an edge in a sweep, and a state in finding the order. */
const SWEEP_COST = 4;
const ORDERING_COST = 3000;

/** Finds the stationary distribution of an irreducible chain, and remembers for the next rates which way worked. */
export class StationarySolver implements SolvesBalance {
  /** Present once elimination has been chosen. */
  private plan: Dissection | undefined;
  private judged = false;
  private amplification = LEAST_AMPLIFICATION;

  constructor(readonly graph: LabelledGraph) {}

  async solve(rates: Float64Array, task: Task, options: SolveOptions = {}): Promise<Stationary> {
    const { graph } = this;
    if (graph.size === 1) return { distribution: Float64Array.of(1), accuracy: 0, solver: 'elimination', sweeps: 0 };
    const problem = { graph, rates, exits: await exitRates(graph, rates, task) };
    if (!this.judged) await this.judge(task);
    if (this.plan) return eliminate(this.plan, problem, task);

    const iteration = new Iteration(
      problem,
      this.amplification,
      (coarse) => new StationarySolver(coarse),
      task,
      options,
    );
    return this.iterate(iteration, problem, task).finally(() => iteration.release());
  }

  private async iterate(iteration: Iteration, problem: BalanceProblem, task: Task): Promise<Stationary> {
    const { graph } = this;
    for (const { sweeps, window } of STAGES) {
      const solution = await iteration.run(sweeps, window);
      if (solution) {
        // A run from a good guess is too short to see the slow modes for itself.
        this.amplification = iteration.amplification;
        return solution;
      }
      await this.planElimination(Math.max(1e9, 100 * sweeps * graph.target.length), task);
      if (this.plan) return eliminate(this.plan, problem, task);
    }
    throw new SemiflowError(
      'no-convergence',
      `The chain of ${counted(graph.size, 'state')} did not settle in ${counted(iteration.sweeps, 'sweep')}, and is too large to solve by elimination. Try fewer tokens, or rates that lie closer together.`,
    );
  }

  /** The long-run mean of a reward rate, and the potentials of the states. Undefined when iteration does not settle. */
  async potential(rates: Float64Array, distribution: Float64Array, reward: Float64Array, task: Task) {
    const mean = dot(distribution, reward);
    const surplus = reward.map((rate) => rate - mean);
    if (this.graph.size === 1) return { mean, potentials: surplus.fill(0) };
    const problem = { graph: this.graph, rates, exits: await exitRates(this.graph, rates, task) };
    // From a rare state the potentials would be huge, and their differences lost.
    const pinned = indexOfMax(distribution);
    const factorisation = this.plan && (await factorise(this.plan, rates, problem.exits, task, pinned));
    const potentials = factorisation
      ? potentialFromFactors(factorisation, surplus)
      : await potentialByIteration(problem, distribution, surplus, pinned, task);
    return potentials && { mean, potentials };
  }

  /** A deep chain takes many sweeps, as probability travels a level at a time, but has thin levels to cut along. */
  private async judge(task: Task): Promise<void> {
    const { size, target } = this.graph;
    const depth = await countLevels(this.graph, task);
    const width = size / depth;
    const sweeps = Math.max(Math.min(4 * depth, 1000), depth / 2);
    const budget = ELIMINATION.alwaysBelow + SWEEP_COST * target.length * sweeps - ORDERING_COST * size;
    const leastCost = Math.max(width ** 3, 2 * size * width * Math.min(width, 60));
    if (size < 1000 || leastCost <= budget) await this.planElimination(Math.max(ELIMINATION.alwaysBelow, budget), task);
    this.judged = true;
  }

  private async planElimination(budget: number, task: Task): Promise<void> {
    const plan = await dissect(this.graph, Math.min(budget, ELIMINATION.maxCost), task);
    if (plan && plan.entries <= ELIMINATION.maxEntries) this.plan = plan;
  }
}

/** Exact for states numbered breadth first, and a fair guess otherwise. */
async function countLevels({ size, start, target }: Graph, task: Task): Promise<number> {
  let levels = 0;
  for (let from = 0, to = 1; from < size; levels++) {
    let farthest = to;
    for (let edge = start[from]; edge < start[to]; edge++) if (target[edge] > farthest) farthest = target[edge];
    from = to;
    to = Math.min(size, farthest + 1);
    if (to - from > 1000 && task.due) await task.pause();
  }
  return levels;
}

async function eliminate(plan: Dissection, { graph, rates, exits }: BalanceProblem, task: Task): Promise<Stationary> {
  const factorisation = await factorise(plan, rates, exits, task);
  const distribution = factorisation && stationaryFromFactors(factorisation);
  if (distribution) {
    const outflows = distribution.map((probability, state) => probability * exits[state]);
    const residual = largestImbalance(exits, distribution, await inflows(graph, rates, distribution, task), outflows);
    if (residual <= ELIMINATION.maxResidual) {
      return {
        distribution,
        accuracy: Math.max(residual, graph.size * Number.EPSILON),
        solver: 'elimination',
        sweeps: 0,
      };
    }
  }
  throw new SemiflowError(
    'no-convergence',
    'The net moves between some of its states more rarely than floating-point numbers can express, so their shares cannot be weighed. Try fewer tokens, or rates that lie closer together.',
  );
}
