import { ownModelOf } from '../../../net/model.ts';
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

/** Of a state of the graph that `rated` holds. */
export function timedStateOf({ rule, builder, stagesIn }: RatedGraph, state: number): TimedState {
  const { places, transitions } = ownModelOf(rule.model);
  const firingPlaces = rule.model.threePhase?.firingPlaces;
  const tokens = builder.states.markings.read(state);
  const named = (nodes: { name: string }[], count: (index: number) => number) =>
    new Map(nodes.flatMap(({ name }, index) => (count(index) ? [[name, count(index)]] : [])));
  const stages = stagesIn && [...stagesIn(state)];
  return {
    marking: named(places, (place) => tokens[place]),
    ...(firingPlaces && { firings: named(transitions, (t) => tokens[firingPlaces[t]]) }),
    ...(stages && {
      stages: new Map(stages.map(([t, list]) => [transitions[t].name, list.map((stage) => stage + 1)])),
    }),
  };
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
