import { create } from 'zustand';
import type { Solution } from '../../core/methods/solution.ts';
import type { Model } from '../../core/net/model.ts';
import type { Progress } from '../../core/task.ts';
import type { Attempt, MethodEntry } from '../workers/endpoints/methodEndpoints.ts';

/** What one method, on its own, last made of the net. */
export interface Trial extends Attempt {
  /** The attempt answers the present net and settings. */
  isCurrent: boolean;
  /** What the attempt answers. */
  subject?: { model: Model; settings: string };
  /** The newest numbers from before the end of a run. They outlive a run that fails. */
  unsettled?: Solution;
  /** In a few words, why it was not run to its end. */
  note?: string;
  /** Present during a run that is long enough to report. */
  progress?: Progress;
}

interface TrialsState {
  /** All methods, in the order of preference. Empty until the first numbers have shown. */
  methods: MethodEntry[];
  trials: ReadonlyMap<string, Trial>;
  /** The tightest ranges that the bounds give together. */
  ranges: Solution | undefined;
  areRangesCurrent: boolean;
  /** The method whose findings are open in the Methods panel, and so drawn on the net. */
  inspected: string | undefined;
  /** Clicks on places change the cut of the inspected method. */
  isPickingCut: boolean;
}

export const NO_TRIALS: Omit<TrialsState, 'methods'> = {
  trials: new Map(),
  ranges: undefined,
  areRangesCurrent: false,
  inspected: undefined,
  isPickingCut: false,
};

export const useTrials = create<TrialsState>(() => ({ methods: [], ...NO_TRIALS }));
