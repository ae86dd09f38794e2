import type { Budget } from '../../../numerics/integer/budget.ts';
import { quotient, solveExactly } from '../../../numerics/integer/echelon.ts';
import { blockingMarking, choiceByPlace } from '../../../structure/groundwork/blocking.ts';
import type { Routing } from '../../../structure/groundwork/routedNet.ts';
import { routedFlows } from '../../../structure/groundwork/visitRatios.ts';
import { incidence, type PtNet } from '../../../structure/ptNet.ts';

/** One step of a walk that follows a token: a transition fires, and the walk leaves it by one output place. */
export interface Move {
  transition: number;
  place: number;
  /** The choices at which it starts and ends. */
  from: number;
  to: number;
  /** The mean number of cycles by which the net advances from the blocking marking of `from` to that of `to`. */
  progress: number;
}

/** All moves of a live and safe free-choice net. */
export async function movesOf(net: PtNet & Routing, visits: readonly number[], budget: Budget): Promise<Move[]> {
  const blocked: number[][] = [];
  for (const c of net.choices.keys()) blocked.push(await blockingMarking(net, c, budget));
  // Progress is counted in firings of the busiest choice, which spreads it most evenly.
  const visitsOf = net.choices.map((choice) => choice.reduce((sum, t) => sum + visits[t], 0));
  const clock = visitsOf.indexOf(Math.max(...visitsOf));
  const { rows, shares } = routedFlows(net);
  const clockShare = net.choices[clock].reduce((sum, t) => sum + shares[t], 0n);
  // The mean firing counts u between two markings solve A u = ΔM, where ΔM of place p is kept as the variable ~p.
  const equations = rows.map((row, p) => new Map(row).set(~p, -1n));
  const solved = await solveExactly(equations, (variable) => variable >= 0 && variable !== clock, budget);

  const [takers, columns] = [choiceByPlace(net), incidence(net)];
  return net.choices.flatMap((choice, from) =>
    choice.flatMap((transition) =>
      [...net.post[transition].keys()].map((place): Move => {
        const to = takers[place];
        const change = (p: number) => blocked[to][p] - blocked[from][p] - (columns[transition].get(p) ?? 0);
        // The choice `to` is held, so its own count is 0, and its equation gives the count of the clock.
        const row = solved.get(to);
        let sum = 0n;
        for (const [variable, factor] of row ?? []) if (variable < 0) sum -= factor * BigInt(change(~variable));
        const firings = Number(from === clock) + quotient(sum * clockShare, row?.get(clock) ?? 1n);
        return { transition, place, from, to, progress: firings / visitsOf[clock] };
      }),
    ),
  );
}
