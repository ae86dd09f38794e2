import { factsOf, type StateFacts, type StateView } from '../../states/views/stateView.ts';
import type { Task } from '../../task.ts';

const MOST_SUMMANDS = 60;

export interface StateSum {
  /** The largest summands, by state. */
  summands: { facts: StateFacts; mass: number; worth: number }[];
  /** Of all that are not 0. */
  count: number;
  /** What a state's mass is: its probability, its visits per unit of time, or the time in it before a condition holds. */
  by: 'probability' | 'visits' | 'time';
}

/** The sum of mass times worth. Both are by state of the view. */
export async function sumOver(
  view: StateView,
  by: StateSum['by'],
  masses: Float64Array,
  worthOf: (state: number) => number,
  task: Task,
): Promise<{ value: number; sum: StateSum }> {
  let largest: { state: number; worth: number; size: number }[] = [];
  let [value, count, least] = [0, 0, -1];
  await task.inChunks(view.graph.size, (from, to) => {
    for (let state = from; state < to; state++) {
      const worth = masses[state] && worthOf(state);
      if (!worth) continue;
      value += masses[state] * worth;
      count++;
      const size = Math.abs(masses[state] * worth);
      if (size > least) largest.push({ state, worth, size });
    }
    largest = largest.sort((a, b) => b.size - a.size).slice(0, MOST_SUMMANDS);
    least = largest.at(MOST_SUMMANDS - 1)?.size ?? -1;
  });
  if (count <= MOST_SUMMANDS) largest.sort((a, b) => a.state - b.state);
  const summands = largest.map(({ state, worth }) => ({ facts: factsOf(view, state), mass: masses[state], worth }));
  return { value, sum: { summands, count, by } };
}
