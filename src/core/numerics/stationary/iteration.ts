import type { Progress, Task } from '../../task.ts';
import { normalise, scale, sum } from '../arrays.ts';
import type { Components } from '../components.ts';
import type { LabelledGraph } from '../sparse.ts';
import { aggregate, findBasins } from './basins.ts';
import { extrapolate, sampleStride } from './extrapolation.ts';
import { type Sweeper, sweeperFor } from './sweep.ts';
import { type BalanceProblem, NEGLIGIBLE, type SolveOptions, type SolvesBalance, type Stationary } from './types.ts';

export const LEAST_AMPLIFICATION = 100;
const WANTED_ERROR = 1e-9;
/** A residual this small is rounding; the error that it leaves may be larger than wanted, but not than tolerated. */
const ROUNDING = 4e-15;
const TOLERATED_ERROR = 1e-8;
/** Links count as weak sooner when the aim is speed than when it is to confirm a solution. */
const WEAK_LINK = { whenSlow: 0.03, whenDone: 1e-3 };
/** Where a sweep leaves more than this of the residual, longer rounds pay for their memory. */
const SLOW_GAIN = 0.8;
/** Sweeps in a round, and the numbers that its iterates may take together. */
const WINDOW = { least: 4, most: 32, entries: 12e6 };
/** Every state starts with some probability, so that a peak behind a deep valley can show. */
const SEED = 1e-130;

/**
 * Gauss-Seidel, accelerated by extrapolation, with aggregation over weakly linked basins.
 *
 * A sweep pushes each state's flow along its outgoing edges, so no transposed graph is needed. All that it carries
 * to the next is the backflow: what each state receives from later ones. How much a sweep changes a state's backflow
 * is exactly how far that state's balance equation is from holding.
 */
export class Iteration {
  sweeps = 0;
  private residual = 1;
  private readonly x: Float64Array;
  private readonly sweeper: Sweeper;
  /** The most sweeps in a round that memory allows. */
  private readonly widest: number;
  /** Successive backflows; the first is the present one between rounds. */
  private readonly iterates: Float64Array[];
  private aggregation: { basins: Components; solver?: SolvesBalance } | undefined;
  private window = 6;
  private nextBasinSearch = 20;

  constructor(
    private readonly problem: BalanceProblem,
    /** By how much the error exceeds the residual, as far as has been seen. */
    public amplification: number,
    private readonly solverFor: (graph: LabelledGraph) => SolvesBalance,
    private readonly task: Task,
    private readonly options: SolveOptions,
  ) {
    const { size } = problem.graph;
    this.x = new Float64Array(size);
    this.widest = Math.min(WINDOW.most, Math.max(WINDOW.least, Math.floor(WINDOW.entries / size)));
    this.sweeper = sweeperFor(problem, this.widest + 1);
    this.iterates = [this.sweeper.newVector()];
  }

  /** Goes on until it has converged, or has made `maxSweeps` in all. A round has at most `maxWindow` sweeps. */
  async run(maxSweeps: number, maxWindow: number): Promise<Stationary | undefined> {
    const { x, iterates, task } = this;
    if (this.sweeps === 0) await this.begin();
    while (this.sweeps < maxSweeps && Number.isFinite(this.residual)) {
      const before = this.residual;
      const window = Math.min(this.window, maxWindow, this.widest);
      while (iterates.length <= window) iterates.push(this.sweeper.newVector());
      let done = 0;
      do await this.sweep(iterates[done], iterates[++done]);
      while (done < window && !this.isSettled());

      if (this.isSettled()) {
        await this.chooseBasins(WEAK_LINK.whenDone);
        if ((await this.rebalance()) <= WANTED_ERROR) return this.result();
        continue;
      }
      const reach = await extrapolate(iterates, this.weighting(), task, { add: this.sweeper.addDifference });
      if (this.residual < 1e-4 && this.residual > 100 * ROUNDING)
        this.amplification = Math.max(this.amplification, reach);
      scale(iterates[0], 1 / sum(x));
      if (this.sweeps > 12 && this.residual > before * SLOW_GAIN ** window)
        this.window = Math.min(2 * window, maxWindow);
      if (this.sweeps >= this.nextBasinSearch && this.residual > before / 2) {
        this.nextBasinSearch = 3 * this.sweeps;
        await this.chooseBasins(WEAK_LINK.whenSlow);
        // What was seen so far belongs to the slow drift between basins, which aggregation now takes over.
        if (this.aggregation) this.amplification = LEAST_AMPLIFICATION;
      }
      if (this.aggregation) {
        await this.sweep(iterates[0], iterates[1]);
        await this.rebalance();
      }
      await this.options.onIterate?.(x);
    }
    return undefined;
  }

  /** It cannot run again afterwards. */
  release(): void {
    this.sweeper.release();
  }

  private async begin(): Promise<void> {
    const { start } = this.options;
    if (start) {
      for (let i = 0; i < start.length; i++) this.x[i] = Math.max(0, start[i]) + SEED;
      return this.resetBackflow();
    }
    // Spreading out from one state leaves rare states rare, where a uniform start must first drain from them.
    const [backflow] = this.iterates;
    backflow.set(this.problem.exits);
    scale(backflow.subarray(1), SEED);
  }

  /** The bulk of the probability comes first; once that stands, rare states count as much as common ones. */
  private weighting(): (state: number, step: number) => number {
    const { x } = this;
    const { exits } = this.problem;
    if (this.residual > 1e-3 && this.sweeps < 1000)
      return (i, step) => 1 / Math.sqrt((x[i] + NEGLIGIBLE) * exits[i] + step);
    return (i, step) => 1 / ((x[i] + NEGLIGIBLE) * exits[i] + step);
  }

  /** A long run is itself a sign of slow modes, which a short window of iterates understates. */
  private get errorPerResidual(): number {
    return Math.max(this.amplification, Math.min(1e5, this.sweeps ** 2 / 10));
  }

  private isSettled(): boolean {
    const error = this.residual * this.errorPerResidual;
    return error <= WANTED_ERROR || (this.residual <= ROUNDING && error <= TOLERATED_ERROR);
  }

  private result(): Stationary {
    const distribution = normalise(this.x);
    for (let i = 0; i < distribution.length; i++) if (distribution[i] < NEGLIGIBLE) distribution[i] = 0;
    const accuracy = Math.max(this.residual, Number.EPSILON) * this.errorPerResidual;
    this.amplification = this.errorPerResidual;
    return { distribution, accuracy, solver: 'iteration', sweeps: this.sweeps };
  }

  private get progress(): Progress {
    const fraction = Math.max(0, Math.log(this.residual) / Math.log(WANTED_ERROR / this.amplification));
    return { stage: 'Solving', detail: `sweep ${this.sweeps}`, fraction: Math.min(1, fraction) };
  }

  private async sweep(backflow: Float64Array, next: Float64Array): Promise<void> {
    const { x, problem, sweeper, task } = this;
    await task.inChunks(x.length, (from, to) => next.set(backflow.subarray(from, to), from), this.progress);
    await task.inChunks(x.length, (from, to) => sweeper.pushFlows(x, next, from, to), this.progress);
    this.sweeps++;
    // A sample of the states is enough to go on, but not to stop.
    this.residual = largestImbalance(problem.exits, x, backflow, next, sampleStride(x.length));
    if (this.isSettled()) this.residual = largestImbalance(problem.exits, x, backflow, next);
  }

  private async resetBackflow(): Promise<void> {
    const { graph, rates } = this.problem;
    const { start, target, label } = graph;
    const { x } = this;
    const backflow = this.iterates[0].fill(0);
    await this.task.inChunks(x.length, (from, to) => {
      for (let i = from; i < to; i++) {
        for (let edge = start[i]; edge < start[i + 1]; edge++) backflow[target[edge]] += x[i] * rates[label[edge]];
        backflow[i] = 0;
      }
    });
  }

  private async chooseBasins(weak: number): Promise<void> {
    const basins = await findBasins(this.problem, this.x, weak, this.iterates.slice(1), this.task);
    this.aggregation = basins && { basins };
  }

  /** Gives each basin the probability that the chain among them implies. Returns the largest relative change. */
  private async rebalance(): Promise<number> {
    const { aggregation, problem, task } = this;
    if (!aggregation) return 0;
    const x = normalise(this.x);
    const { graph, rates, mass } = await aggregate(problem, x, aggregation.basins, task);
    aggregation.solver ??= this.solverFor(graph);
    const { distribution } = await aggregation.solver.solve(rates, task, { start: mass });
    const factors = distribution.map((probability, basin) => probability / mass[basin]);
    for (let i = 0; i < x.length; i++) x[i] *= factors[aggregation.basins.componentOf[i]];
    await this.resetBackflow();
    const change = (basin: number) => Math.abs(distribution[basin] - mass[basin]) / (mass[basin] + 1e10 * NEGLIGIBLE);
    return mass.reduce((largest, _, basin) => Math.max(largest, change(basin)), 0);
  }
}

/** The largest gap between a state's two flows, relative to what leaves it. */
export function largestImbalance(
  exits: Float64Array,
  x: Float64Array,
  a: Float64Array,
  b: Float64Array,
  stride = 1,
): number {
  let largest = 0;
  let total = 0;
  for (let i = 0; i < x.length; i += stride) {
    const gap = Math.abs(a[i] - b[i]);
    const flow = (x[i] + NEGLIGIBLE) * exits[i];
    if (gap > largest * flow) largest = gap / flow;
    total += gap;
  }
  return Number.isFinite(total) ? largest : NaN;
}
