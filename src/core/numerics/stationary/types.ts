import type { Task } from '../../task.ts';
import type { LabelledGraph } from '../sparse.ts';

/** An irreducible chain with its rates. */
export interface BalanceProblem {
  graph: LabelledGraph;
  rates: Float64Array;
  /** From `exitRates`. */
  exits: Float64Array;
}

export interface Stationary {
  distribution: Float64Array;
  /** The estimated relative error of each probability. */
  accuracy: number;
  solver: 'elimination' | 'iteration';
  sweeps: number;
}

export interface SolveOptions {
  /** A guess at the distribution, such as the solution for nearby rates. */
  start?: Float64Array;
  /** Offered early iterates, not yet normalised. The array is reused, and may be scaled in place. */
  onIterate?(iterate: Float64Array): Promise<void>;
}

export interface SolvesBalance {
  solve(rates: Float64Array, task: Task, options?: SolveOptions): Promise<Stationary>;
}

/** Probabilities below this are not held to a relative error. */
export const NEGLIGIBLE = 1e-100;
