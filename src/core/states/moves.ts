import { RowPool } from '../numerics/rowPool.ts';
import type { Chain } from './chain.ts';
import type { Label } from './labels.ts';

/** A timed firing, or the step of a clock, followed through the immediate firings after it. */
export interface Move extends Pick<Label, 'transition' | 'silent'> {
  /** A state of the chain. */
  to: number;
  rate: number;
}

/** Lists, for a state of a small chain, its moves by transition, which the chain's own edges no longer tell apart. */
export function movesOf({ states, tangible, paths, intensities, graph }: Chain): (at: number) => Move[] {
  const pool = new RowPool(graph.size);
  return (at) => {
    const state = tangible ? tangible[at] : at;
    const moves = new Map<string, Move>();
    for (let edge = states.start[state]; edge < states.start[state + 1]; edge++) {
      const { transition, silent } = states.labels[states.label[edge]];
      const first = pool.beginRow();
      if (paths) paths.spread(states.target[edge], intensities[states.label[edge]], pool);
      else pool.add(states.target[edge], intensities[states.label[edge]]);
      for (let entry = first; entry < pool.length; entry++) {
        const to = pool.target[entry];
        const key = `${transition} ${!silent} ${to}`;
        moves.set(key, { transition, silent, to, rate: (moves.get(key)?.rate ?? 0) + pool.value[entry] });
      }
    }
    return [...moves.values()];
  };
}
