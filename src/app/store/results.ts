import { create } from 'zustand';
import type { Failure } from '../../core/errors.ts';
import type { Solution } from '../../core/methods/solution.ts';
import type { Net } from '../../core/net/schema.ts';
import type { Progress } from '../../core/task.ts';

interface ResultsState {
  /** The newest numbers. They are final only while `freshness` is `current`. */
  solution: Solution | undefined;
  /** The net that `solution` answers; its drawing may be an earlier one. */
  net: Net | undefined;
  /**
   * `narrowing`: simulated intervals for the present net, sound but wider than wanted. `settling`: an early iterate
   * for it. `stale`: the answer for an earlier net.
   */
  freshness: 'current' | 'narrowing' | 'settling' | 'stale';
  /** Why the present net has no numbers. */
  failure: Failure | undefined;
  /** What is running, if anything. */
  progress: Progress | undefined;
  /** The user stopped the run for the present net. */
  cancelled: boolean;
  /** How long the solution took. */
  milliseconds: number | undefined;
}

export const NO_RESULTS: ResultsState = {
  solution: undefined,
  net: undefined,
  freshness: 'current',
  failure: undefined,
  progress: undefined,
  cancelled: false,
  milliseconds: undefined,
};

export const useResults = create<ResultsState>(() => NO_RESULTS);
