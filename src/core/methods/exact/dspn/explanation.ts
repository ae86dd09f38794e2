import { sum } from '../../../numerics/arrays.ts';
import { type Move, movesOf } from '../../../states/moves.ts';
import type { RatedGraph } from '../../stateSpace.ts';
import { type TimedState, timedStateOf } from '../ctmc/stateTable.ts';
import type { Regenerative } from './regenerative.ts';

/** What the exponential transitions do while one fixed delay runs. States are indices into `states`. */
interface SubordinatedChain {
  transition: string;
  rows: {
    state: number;
    /** A move that does not keep the clock pre-empts it, and one that does not fire changes a stage. */
    moves: { transition: string; fires: boolean; to: number; rate: number; keepsClock: boolean }[];
    /** Where the net goes if the delay ends in this state. */
    ending: { to: number; probability: number }[];
  }[];
}

/** A state in which no clock remembers anything, and the way to the next such. */
interface RegenerationPoint {
  state: number;
  /** Its row of the embedded chain. Empty in a dead state. */
  next: { to: number; probability: number }[];
  /** The mean time spent in each state on the way, and their sum. */
  sojourns: { state: number; time: number }[];
  meanTime: number;
  /** How often it is entered per unit of time, in the long run: the embedded chain's distribution, up to a factor. */
  frequency: number;
}

export interface DspnExplanation {
  /** `pace` uniformises the subordinated chain, and up to `events` of its steps were followed. */
  clocks: { transition: string; delay: number; pace: number; events: number }[];
  /** States of the sparse chain that was solved: the net's own, once for each count of events. */
  layeredStates: number;
  /** For small nets. */
  chains?: {
    states: (TimedState & { probability: number })[];
    subordinated: SubordinatedChain[];
    /** Absent where a waiting clock makes the ways between regeneration points too many to follow. */
    embedded?: RegenerationPoint[];
  };
}

const SMALL = { states: 30, layeredStates: 5000, steps: 300_000 };
const NEGLIGIBLE = 1e-17;

export function explain(rated: RatedGraph, process: Regenerative, distribution: Float64Array): DspnExplanation {
  const layeredStates = process.chain.graph.size;
  const isSmall = rated.builder.states.tangibleCount <= SMALL.states && layeredStates <= SMALL.layeredStates;
  return {
    clocks: process.clocks.map(({ name, delay, pace, last }) => ({ transition: name, delay, pace, events: last })),
    layeredStates,
    ...(isSmall && { chains: chainsOf(rated, process, distribution) }),
  };
}

/** A state of the layered chain. */
interface Layered {
  state: number;
  events: Int32Array;
  regenerates: boolean;
  moves: Move[];
  leaving: number;
}

function chainsOf(rated: RatedGraph, { clocks, graph, chain }: Regenerative, distribution: Float64Array) {
  const { size, vanishing } = rated.builder.states;
  const own = Array.from({ length: size }, (_, state) => state).filter((state) => !vanishing[state]);
  const movesFrom = movesOf(chain);
  const layered = Array.from(distribution, (_, at): Layered => {
    const wide = chain.tangible ? chain.tangible[at] : at;
    const [events, moves] = [graph.memoryOf(wide), movesFrom(at)];
    const regenerates = events.every((count) => count === 0);
    const leaving = sum(moves.map(({ rate }) => rate));
    return { state: own.indexOf(graph.markings.origin[wide]), events, regenerates, moves, leaving };
  });
  const states = own.map((state) => ({ ...timedStateOf(rated, state), probability: 0 }));
  for (const [at, { state }] of layered.entries()) states[state].probability += distribution[at];

  const { transitions } = chain.rule.model;
  const subordinated = clocks.map(({ transition: fixed, name, last }, clock): SubordinatedChain => {
    const rows = new Map<number, SubordinatedChain['rows'][number]>();
    for (const { state, events, moves } of layered) {
      const ends = moves.filter(({ transition, silent }) => transition === fixed && !silent);
      // The last layer has no idle events, and so is the generator itself.
      if (!ends.length || (events[clock] < last && rows.has(state))) continue;
      const total = sum(ends.map(({ rate }) => rate));
      rows.set(state, {
        state,
        ending: ends.map(({ to, rate }) => ({ to: layered[to].state, probability: rate / total })),
        moves: moves
          .filter(({ transition }) => transition !== fixed)
          .map(({ transition, silent, to, rate }) => ({
            transition: transitions[transition].name,
            fires: !silent,
            to: layered[to].state,
            rate,
            keepsClock: layered[to].events[clock] > 0,
          })),
      });
    }
    return { transition: name, rows: [...rows.values()].sort((a, b) => a.state - b.state) };
  });
  return { states, subordinated, embedded: embeddedChain(layered, distribution) };
}

function embeddedChain(layered: Layered[], distribution: Float64Array): RegenerationPoint[] | undefined {
  const add = (totals: Map<number, number>, key: number, amount: number) =>
    totals.set(key, (totals.get(key) ?? 0) + amount);
  const rising = (totals: Map<number, number>) => [...totals].sort(([a], [b]) => a - b);
  const points: RegenerationPoint[] = [];
  let steps = 0;
  for (const [first, point] of layered.entries()) {
    if (!point.regenerates) continue;
    const [next, times] = [new Map<number, number>(), new Map<number, number>()];
    // A map yields what is added while it is walked, so it serves as the queue.
    const waiting = new Map([[first, 1]]);
    for (const [at, mass] of waiting) {
      waiting.delete(at);
      if (mass < NEGLIGIBLE) continue;
      if (++steps > SMALL.steps) return undefined;
      const { state, moves, leaving } = layered[at];
      add(times, state, mass / leaving);
      for (const { to, rate } of moves) {
        if (layered[to].regenerates) add(next, layered[to].state, (mass * rate) / leaving);
        else add(waiting, to, (mass * rate) / leaving);
      }
    }
    points.push({
      state: point.state,
      next: rising(next).map(([to, probability]) => ({ to, probability })),
      sojourns: rising(times).map(([state, time]) => ({ state, time })),
      meanTime: sum([...times.values()]),
      frequency: distribution[first] * point.leaving,
    });
  }
  return points.sort((a, b) => a.state - b.state);
}
