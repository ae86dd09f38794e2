import { sum } from '../../numerics/arrays.ts';
import { movesOf } from '../moves.ts';
import type { StateView } from './stateView.ts';

/** In a longer table nobody follows the moves by eye. */
const MOST_STATES = 10_000;

export interface Successor {
  transition: string;
  /** Its clock goes to another stage, and nothing fires. */
  silent: boolean;
  state: number;
  probability: number;
}

/** Lists where a state leads and how likely that is, as in Zuberek's table 1, where a state is more than a marking. */
export function successorsIn({ model, chain, stagesIn }: StateView): ((state: number) => Successor[]) | undefined {
  if (!chain || !(model.threePhase || stagesIn) || chain.graph.size > MOST_STATES) return undefined;
  const { tangible, states } = chain;
  const movesFrom = movesOf(chain);
  return (state) => {
    const moves = states.vanishing[state] ? [] : movesFrom(tangible ? tangible.indexOf(state) : state);
    const leaving = sum(moves.map(({ rate }) => rate));
    return moves.map(({ transition, silent, to, rate }) => ({
      transition: model.transitions[transition].name,
      silent: !!silent,
      state: tangible ? tangible[to] : to,
      probability: rate / leaving,
    }));
  };
}
