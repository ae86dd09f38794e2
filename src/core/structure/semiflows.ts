import { type Listing, minimalAnnullers } from '../numerics/integer/annullers.ts';
import { Budget } from '../numerics/integer/budget.ts';
import { dot, type Sparse } from '../numerics/integer/vector.ts';
import type { Task } from '../task.ts';
import { incidence, incidenceRows, type PtNet } from './ptNet.ts';

/** Where an enumeration is cut. */
export interface Allowance {
  items: number;
  steps: number;
}

/** A second or two. */
export const FULL_ALLOWANCE: Allowance = { items: 5000, steps: 1e8 };

/** The minimal `y ≥ 0` with `y C = 0`, as weights by place. */
export function pSemiflows(net: PtNet, task: Task, { items, steps } = FULL_ALLOWANCE): Promise<Listing<Sparse>> {
  return minimalAnnullers(incidenceRows(net), items, new Budget(task, steps));
}

/** The minimal `x ≥ 0` with `C x = 0`, as firing counts by transition. */
export function tSemiflows(net: PtNet, task: Task, { items, steps } = FULL_ALLOWANCE): Promise<Listing<Sparse>> {
  return minimalAnnullers(incidence(net), items, new Budget(task, steps));
}

/** The weighted count of tokens that a P-semiflow conserves. */
export function conservedTokens(semiflow: Sparse, { marking }: PtNet): bigint {
  return dot(semiflow, (p) => marking[p]);
}
