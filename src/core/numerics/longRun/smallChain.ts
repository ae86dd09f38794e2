import type { Task } from '../../task.ts';
import { GraphBuilder } from '../sparse.ts';
import { StationarySolver } from '../stationary/solver.ts';

export interface Jump {
  to: number;
  rate: number;
}

/** The graph and rates of a chain that is given state by state. */
export function chainFrom(rows: Iterable<readonly Jump[]>) {
  const builder = new GraphBuilder();
  const rates: number[] = [];
  for (const row of rows) {
    for (const { to, rate } of row) builder.add(to, rates.push(rate) - 1);
    builder.endRow();
  }
  return { graph: builder.build(), rates: Float64Array.from(rates) };
}

/** The stationary distribution over `members`, which must reach one another and no other state. */
export async function stationaryOver(
  members: ArrayLike<number>,
  jumpsFrom: (state: number) => readonly Jump[],
  task: Task,
): Promise<Float64Array> {
  const position = new Map(Array.from(members, (state, at) => [state, at]));
  const { graph, rates } = chainFrom(
    Array.from(members, (state) => jumpsFrom(state).map(({ to, rate }) => ({ to: position.get(to) ?? -1, rate }))),
  );
  return (await new StationarySolver(graph).solve(rates, task)).distribution;
}
