// Each property is decided by its alternative (Stiemke, Farkas), in one exact linear program and with no enumeration:
// a place is in no P-semiflow exactly when some x makes C x ≥ 0 and positive at that place, and so on.
import { attempt, Budget } from '../numerics/integer/budget.ts';
import { growingRows, rankOf } from '../numerics/integer/polyhedron.ts';
import type { Task } from '../task.ts';
import { incidence, incidenceRows, type PtNet } from './ptNet.ts';

/** A few seconds of exact arithmetic. Beyond it a question is undecided, and its answer `undefined`. */
export const algebraBudget = (task: Task) => new Budget(task, 3e7);

export function incidenceRank(net: PtNet, task: Task): Promise<number | undefined> {
  return attempt(() => rankOf(incidence(net), net.places.length, algebraBudget(task)));
}

/** The places in no P-semiflow. A conservative net has none. */
function unconservedPlaces(net: PtNet, task: Task): Promise<number[] | undefined> {
  return attempt(() => growingRows(incidence(net), net.places.length, () => true, algebraBudget(task)));
}

/** The transitions in no T-semiflow. A consistent net has none. */
function unrepeatableTransitions(net: PtNet, task: Task): Promise<number[] | undefined> {
  return attempt(() => growingRows(incidenceRows(net), net.transitions.length, () => true, algebraBudget(task)));
}

/** The places that grow without end from some initial marking. A structurally bounded net has none. */
function unboundedPlaces(net: PtNet, task: Task): Promise<number[] | undefined> {
  return attempt(() => growingRows(incidence(net), net.places.length, () => false, algebraBudget(task)));
}

export interface Algebra {
  rank: number | undefined;
  unconserved: number[] | undefined;
  unrepeatable: number[] | undefined;
  unbounded: number[] | undefined;
}

export async function algebraOf(net: PtNet, task: Task): Promise<Algebra> {
  const unconserved = await unconservedPlaces(net, task);
  const unrepeatable = await unrepeatableTransitions(net, task);
  // In a consistent net any x can be made positive by adding a T-semiflow, so the two questions are one.
  const isSettled = unconserved?.length === 0 || unrepeatable?.length === 0;
  const unbounded = isSettled ? unconserved : await unboundedPlaces(net, task);
  return { rank: await incidenceRank(net, task), unconserved, unrepeatable, unbounded };
}
