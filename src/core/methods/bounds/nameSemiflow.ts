import type { Sparse } from '../../numerics/integer/vector.ts';
import type { Origin } from '../../structure/groundwork/routedNet.ts';
import { namesAt, type PtNet } from '../../structure/ptNet.ts';
import type { Basis } from './basis.ts';
import type { TimedSemiflow } from './slowestSemiflow.ts';

/**
 * A place of the net that was analysed. Its `role` tells the net's own places from those that stand for a capacity or
 * for servers, and from added implicit ones; `node` is what to light up for it.
 */
export interface SemiflowPlace {
  name: string;
  role: Origin['role'] | 'implicit';
  node: string;
  weight: number;
  tokens: number;
}

/** Times are of one cycle, which is one firing of the net's first transition. */
export interface NamedSemiflow {
  places: SemiflowPlace[];
  /** Those that take from its places. */
  transitions: string[];
  /** Y·M0. */
  tokens: number;
  /** Y·PRE·D. */
  work: number;
  /** Their ratio. */
  cycleTime: number;
}

const transitionsAfter = ({ pre }: PtNet, places: Sparse) =>
  [...pre.keys()].filter((t) => [...pre[t].keys()].some((p) => places.has(p)));

/** `net` is that of the basis, perhaps with implicit places after the others. */
export function nameSemiflow(
  { weights, ...times }: TimedSemiflow,
  basis: Basis,
  net: PtNet = basis.net,
): NamedSemiflow {
  const places = [...weights].map(([p, weight]): SemiflowPlace => {
    const origin = basis.net.origins.at(p) ?? { role: 'implicit' as const, node: net.places[p] };
    return { name: net.places[p], ...origin, weight, tokens: net.marking[p] };
  });
  return { places, transitions: namesAt(net.transitions, transitionsAfter(net, weights)), ...times };
}
