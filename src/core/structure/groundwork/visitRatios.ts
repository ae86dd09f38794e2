// Campos, theorem 3.2: the relative throughputs v solve C v = 0 and the routing equations R v = 0.
// They are solved without rounding, so weights that lie orders apart lose nothing and the rank is never in doubt.
import type { Budget } from '../../numerics/integer/budget.ts';
import { quotient, solveExactly, wholeProportion } from '../../numerics/integer/echelon.ts';
import type { Exact } from '../../numerics/integer/vector.ts';
import { incidence, type PtNet } from '../ptNet.ts';
import type { Routing } from './routedNet.ts';

/** By place, its flow balance in one unknown for each choice: a transition fires `shares[t]` times that unknown. */
export function routedFlows(net: PtNet & Routing): { rows: Exact[]; shares: bigint[] } {
  const rows = net.places.map(() => new Map<number, bigint>());
  const shares = net.transitions.map(() => 1n);
  const columns = incidence(net);
  net.choices.forEach((choice, c) => {
    const whole = choice.length > 1 ? wholeProportion(choice.map((t) => net.weights[t])) : [1n];
    choice.forEach((t, at) => {
      shares[t] = whole[at];
      for (const [p, change] of columns[t]) {
        rows[p].set(c, (rows[p].get(c) ?? 0n) + BigInt(change) * whole[at]);
        if (!rows[p].get(c)) rows[p].delete(c);
      }
    });
  });
  return { rows, shares };
}

/**
 * By transition, its firings for each one of the first transition. Otherwise one transition from each independent
 * solution, or the transitions that no solution lets fire.
 */
export async function visitRatios(
  net: PtNet & Routing,
  budget: Budget,
): Promise<{ ratios: number[] } | { independent: number[] } | { idle: number[] }> {
  const { rows, shares } = routedFlows(net);
  const solved = await solveExactly(rows, () => true, budget);
  const free = [...net.choices.keys()].filter((c) => !solved.has(c));
  if (free.length > 1) return { independent: free.map((c) => net.choices[c][0]) };
  if (!free.length) return { idle: [...net.transitions.keys()] };
  const ratios = net.transitions.map(() => 0);
  net.choices.forEach((choice, c) => {
    const row = solved.get(c);
    const [above, below] = row ? [-(row.get(free[0]) ?? 0n), row.get(c) ?? 1n] : [1n, 1n];
    for (const t of choice) ratios[t] = quotient(above * shares[t], below * shares[net.choices[free[0]][0]]);
  });
  const idle = [...ratios.keys()].filter((t) => !(ratios[t] > 0 && ratios[t] < Infinity));
  return idle.length ? { idle } : { ratios: ratios.map((ratio) => ratio / ratios[0]) };
}
