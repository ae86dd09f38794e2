// Campos, LPP2: maximise Y·PRE·D subject to Y·C = 0, Y·M0 = 1, Y ≥ 0.
// Every P-semiflow gives a true bound. So the solver only points at the places; the semiflow on them is then found in
// whole numbers, and the solver's tolerances can make the bound less tight but never false.
import type { Sparse } from '../../numerics/integer/vector.ts';
import { solveLinearProgram } from '../../numerics/lp/linearProgram.ts';
import { semiflowsWithin } from '../../structure/groundwork/groundwork.ts';
import { incidence, type PtNet } from '../../structure/ptNet.ts';
import type { Task } from '../../task.ts';

export interface TimedSemiflow {
  /** By place. */
  weights: Sparse;
  /** Y·M0. */
  tokens: number;
  /** Y·PRE·D. */
  work: number;
  /** Their ratio: no cycle is shorter on average. */
  cycleTime: number;
}

/** PRE·D: by place, the time for which its tokens are in service during a cycle. */
export function workByPlace({ places, pre }: PtNet, demands: readonly number[]): number[] {
  const work = places.map(() => 0);
  pre.forEach((taken, t) => {
    for (const [p, count] of taken) work[p] += count * demands[t];
  });
  return work;
}

export function timeSemiflow(weights: Sparse, { marking }: PtNet, placeWork: readonly number[]): TimedSemiflow {
  const weighed = (values: readonly number[]) => [...weights].reduce((sum, [p, weight]) => sum + weight * values[p], 0);
  const [tokens, work] = [weighed(marking), weighed(placeWork)];
  return { weights, tokens, work, cycleTime: work && work / tokens };
}

/** Of a conservative net in which every P-semiflow that feeds a transition is marked. */
export async function slowestSemiflow(net: PtNet, demands: readonly number[], task: Task): Promise<TimedSemiflow> {
  const work = workByPlace(net, demands);
  const [mostWork, mostTokens] = [Math.max(...work), Math.max(...net.marking)];
  const result = await solveLinearProgram({
    direction: 'maximise',
    variables: net.places.length,
    objective: work.map((time, p) => [p, (time / mostWork) * OBJECTIVE_SCALE]),
    constraints: [
      ...incidence(net).map((terms) => ({ terms, lower: 0, upper: 0 })),
      { terms: net.marking.entries(), lower: mostTokens, upper: mostTokens },
    ],
  });
  const all = [...net.places.keys()];
  const slowestWithin = async (places: number[]) =>
    (await semiflowsWithin(net, places, task))
      .map((weights) => timeSemiflow(weights, net, work))
      .reduce((a, b) => (b.cycleTime > a.cycleTime ? b : a), timeSemiflow(new Map(), net, work));
  const slowest = await slowestWithin(all.filter((p) => result.status === 'optimal' && result.variables[p] > 0));
  return slowest.cycleTime > 0 ? slowest : slowestWithin(all);
}

/** The solver ignores gains below 1e-7, and shrinks objectives that exceed this. */
const OBJECTIVE_SCALE = 1000;
