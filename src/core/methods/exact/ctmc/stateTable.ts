import { type Marking, type Model, ownModelOf } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import type { Chain } from '../../../states/chain.ts';
import { movesOf } from '../../../states/moves.ts';
import type { RatedGraph } from '../../stateSpace.ts';

/** A state that is more than a marking, in the net's own names. Entries of 0 are left out. */
export interface TimedState {
  /** Tokens by place. */
  marking: Map<string, number>;
  /** In three phases: by transition, its firings in progress. */
  firings?: Map<string, number>;
  /** By transition with a phase-type delay, the stage of each of its clocks, counted from 1. */
  stages?: Map<string, number[]>;
}

/** A row of Zuberek's tables 1 and 2. */
export interface StateRow extends TimedState {
  /** h(s): the mean time until the next move, even one that leads back here. Infinite in a dead state. */
  sojourn: number;
  /** y(s), in the long run. */
  probability: number;
  /** b(s, s'), where `to` is a row. A move that does not fire takes a clock to another stage. */
  moves: { transition: string; fires: boolean; to: number; probability: number }[];
}

/** A marking of the model that the firing rule runs, as the user knows it. */
export function tokensOf(model: Model, tokens: Marking): TimedState {
  const { places, transitions } = ownModelOf(model);
  const firingPlaces = model.threePhase?.firingPlaces;
  const named = (nodes: { name: string }[], count: (index: number) => number) =>
    new Map(nodes.flatMap(({ name }, index) => (count(index) ? [[name, count(index)]] : [])));
  return {
    marking: named(places, (place) => tokens[place]),
    ...(firingPlaces && { firings: named(transitions, (t) => tokens[firingPlaces[t]]) }),
  };
}

/** Of a state of the rated graph. */
export function timedStateOf({ rule: { model }, builder, stagesIn }: RatedGraph, state: number): TimedState {
  const tokens = tokensOf(model, builder.states.markings.read(state));
  if (!stagesIn) return tokens;
  const stages = new Map<string, number[]>();
  for (const [t, list] of stagesIn(state))
    stages.set(
      model.transitions[t].name,
      list.map((stage) => stage + 1),
    );
  return { ...tokens, stages };
}

/** The rows from `first` up to `end`, in the order of the chain's states. */
export function stateRows(rated: RatedGraph, chain: Chain, distribution: Float64Array, first: number, end: number) {
  const { transitions } = chain.rule.model;
  const movesFrom = movesOf(chain);
  return Array.from({ length: Math.min(end, chain.graph.size) - first }, (_, row): StateRow => {
    const at = first + row;
    const moves = movesFrom(at);
    const leaving = sum(moves.map(({ rate }) => rate));
    return {
      ...timedStateOf(rated, chain.tangible ? chain.tangible[at] : at),
      sojourn: 1 / leaving,
      probability: distribution[at],
      moves: moves.map(({ transition, silent, to, rate }) => ({
        transition: transitions[transition].name,
        fires: !silent,
        to,
        probability: rate / leaving,
      })),
    };
  });
}
