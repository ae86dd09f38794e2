import { SemiflowError } from '../../errors.ts';
import type { Task } from '../../task.ts';
import type { Pump } from '../covering.ts';
import type { Explorer, Limits, StateGraph } from '../explorer.ts';
import type { FiringRule } from '../firingRule.ts';
import { coverabilityGraph, isPlain } from './coverability.ts';

/** How far an unbounded net is explored for deadlocks and other witnesses. */
const STATES_PAST_PUMP = 50_000;
export const COVERING_BUDGET = 10_000_000;

/** As much of a net's state space as can be had. */
export interface Survey {
  graph: StateGraph;
  /** Whether `graph` holds every reachable marking. */
  complete: boolean;
  pump?: Pump;
  /** The coverability graph of an unbounded plain net. */
  cover?: StateGraph;
}

export async function survey(explorer: Explorer, rule: FiringRule, limits: Limits, task: Task): Promise<Survey> {
  const explore = (pastPump: boolean, maxStates: number) =>
    explorer.explore({ ...limits, maxStates }, task, pastPump).catch((error) => {
      if (!(error instanceof SemiflowError && (error.code === 'limit' || error.code === 'unbounded'))) throw error;
    });
  const whole = await explore(false, limits.maxStates);
  if (whole) return { graph: whole, complete: true };
  const { pump } = explorer;
  if (pump) await explore(true, Math.min(limits.maxStates, STATES_PAST_PUMP));
  const cover = pump && isPlain(rule) ? await coverabilityGraph(rule, { left: COVERING_BUDGET }, task) : undefined;
  return { graph: explorer.exploredPart(), complete: false, pump, cover };
}
