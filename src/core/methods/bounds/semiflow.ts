// Campos, theorems 4.1 and 4.2: a cycle takes at least as long as in the slowest P-semiflow alone, and in a live and
// bounded free-choice net at most as long as all its work done in sequence.
import { incidence } from '../../structure/ptNet.ts';
import { type Basis, cycleAnalysis } from './basis.ts';
import { type NamedSemiflow, nameSemiflow } from './nameSemiflow.ts';
import { workByPlace } from './slowestSemiflow.ts';

declare module '../solution.ts' {
  interface Explanations {
    'bounds-semiflow': {
      /** The transition whose one firing is a cycle. */
      reference: string;
      transitions: Map<string, { visitRatio: number; meanDelay: number; demand: number; livenessBound?: number }>;
      /** LPP2, with a variable for each place. Its optimum is the bottleneck's `cycleTime`. */
      program: {
        variables: string[];
        /** PRE·D, by variable. */
        objective: number[];
        /** M0, by variable; the weighted sum is 1. */
        marking: number[];
        /** By transition, its column of C as (variable, coefficient); the weighted sum is 0. */
        columns: Map<string, [number, number][]>;
      };
      bottleneck: NamedSemiflow;
      /** The sum of demand / liveness bound. Absent where theorem 4.2 does not hold. */
      longestCycle?: number;
    };
  }
}

export const semiflowBounds = cycleAnalysis({
  id: 'bounds-semiflow',
  find: async (basis) => ({
    explanation: { 'bounds-semiflow': explain(basis) },
    warnings: basis.notFreeChoice.slice(0, 1).map(({ message }) => `Semiflows give no lower bound here. ${message}`),
  }),
});

function explain(basis: Basis) {
  const { net, visits, demands, livenessBounds, longestCycle } = basis;
  const isLive = longestCycle < Infinity;
  const byTransition = <Value>(valueAt: (t: number) => Value) =>
    new Map(net.transitions.map((name, t) => [name, valueAt(t)]));
  const columns = incidence(net);
  return {
    reference: net.transitions[0],
    transitions: byTransition((t) => ({
      visitRatio: visits[t],
      meanDelay: net.means[t],
      demand: demands[t],
      livenessBound: isLive ? livenessBounds[t] : undefined,
    })),
    program: {
      variables: [...net.places],
      objective: workByPlace(net, demands),
      marking: [...net.marking],
      columns: byTransition((t) => [...columns[t]]),
    },
    bottleneck: nameSemiflow(basis.bottleneck, basis),
    longestCycle: isLive ? longestCycle : undefined,
  };
}
