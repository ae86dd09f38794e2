import { indicesWhere, sum } from '../../../numerics/arrays.ts';
import { Sojourn } from '../../../numerics/longRun/sojourn.ts';
import { inflows } from '../../../numerics/sparse.ts';
import type { Chain } from '../../../states/chain.ts';
import { movesOf } from '../../../states/moves.ts';
import type { Task } from '../../../task.ts';
import type { RatedGraph } from '../../stateSpace.ts';
import { type TimedState, timedStateOf } from '../ctmc/stateTable.ts';
import type { FixedClock } from './fixedClocks.ts';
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
  /** `pace` uniformises the subordinated chain, and up to `events` of its steps were followed; none for squaring. */
  clocks: (Pick<FixedClock, 'delay' | 'by' | 'pace'> & { transition: string; events: number })[];
  /** States of the sparse chain that was solved: the net's own, once for each layer. */
  layeredStates: number;
  /** For small nets. */
  chains?: {
    states: (TimedState & { probability: number })[];
    subordinated: SubordinatedChain[];
    embedded: RegenerationPoint[];
  };
}

const SMALL = { states: 20, layeredStates: 2000 };

export async function explain(
  rated: RatedGraph,
  process: Regenerative,
  distribution: Float64Array,
  task: Task,
): Promise<DspnExplanation> {
  const { graph, chain } = process;
  const layeredStates = chain.graph.size;
  const clocks = process.clocks.map(({ name, last, ...clock }) => ({ ...clock, transition: name, events: last }));
  const { size, vanishing, tangibleCount } = rated.builder.states;
  if (tangibleCount > SMALL.states || layeredStates > SMALL.layeredStates) return { clocks, layeredStates };

  const own = [...indicesWhere(size, (state) => !vanishing[state])];
  const layered = Array.from(distribution, (_, at): Layered => {
    const wide = chain.tangible ? chain.tangible[at] : at;
    return { state: own.indexOf(graph.markings.origin[wide]), marks: graph.memoryOf(wide) };
  });
  const states = own.map((state) => ({ ...timedStateOf(rated, state), probability: 0 }));
  for (const [at, { state }] of layered.entries()) states[state].probability += distribution[at];
  const subordinated = subordinatedChains(process, layered);
  const embedded = await embeddedChain(chain, layered, distribution, task);
  return { clocks, layeredStates, chains: { states, subordinated, embedded } };
}

/** A state of the chain that was solved. */
interface Layered {
  state: number;
  marks: Int32Array;
}

function subordinatedChains({ clocks, chain }: Regenerative, layered: Layered[]): SubordinatedChain[] {
  const { transitions } = chain.rule.model;
  // With every delay ending at rate 1, its moves carry the probabilities of where it leads.
  const intensities = chain.intensities.map((rate, label) =>
    transitions[chain.states.labels[label].transition].delay.type === 'deterministic' ? 1 : rate,
  );
  const movesFrom = movesOf({ ...chain, intensities });
  const oneLayer = [...new Map(layered.map(({ state }, at) => [state, at]))].sort(([a], [b]) => a - b);
  return clocks.map(({ transition: fixed, name }, clock) => ({
    transition: name,
    rows: oneLayer.flatMap(([state, at]) => {
      const all = movesFrom(at);
      const ending = all
        .filter(({ transition, silent }) => transition === fixed && !silent)
        .map(({ to, rate }) => ({ to: layered[to].state, probability: rate }));
      const moves = all
        .filter(({ transition }) => transition !== fixed)
        .map(({ transition, silent, to, rate }) => ({
          transition: transitions[transition].name,
          fires: !silent,
          to: layered[to].state,
          rate,
          keepsClock: layered[to].marks[clock] > 0,
        }));
      return ending.length ? [{ state, moves, ending }] : [];
    }),
  }));
}

async function embeddedChain({ graph, rates }: Chain, layered: Layered[], distribution: Float64Array, task: Task) {
  const { size, start, target, label } = graph;
  const regenerates = layered.map(({ marks }) => marks.every((mark) => mark === 0));
  const points: RegenerationPoint[] = [];
  for (const first of indicesWhere(size, (at) => regenerates[at])) {
    const leaving = sum(Array.from(label.subarray(start[first], start[first + 1]), (index) => rates[index]));
    const within = new Set([first]);
    const entering = new Float64Array(size);
    for (const at of within) {
      for (let edge = start[at]; edge < start[at + 1]; edge++) {
        if (at === first) entering[target[edge]] += rates[label[edge]] / leaving;
        if (!regenerates[target[edge]]) within.add(target[edge]);
      }
    }
    const later = Int32Array.from(within).subarray(1);
    const sojourn = await Sojourn.over(graph, rates.length, later, entering, task);
    const { times } = await sojourn.solve(rates, entering, task);
    const arriving = await inflows(graph, rates, times, task);
    times[first] = 1 / leaving;
    const next = byState(layered, (at) => (regenerates[at] ? entering[at] + arriving[at] : 0));
    points.push({
      state: layered[first].state,
      next: next.map(([to, probability]) => ({ to, probability })),
      sojourns: byState(layered, (at) => times[at]).map(([state, time]) => ({ state, time })),
      meanTime: sum(times),
      frequency: distribution[first] * leaving,
    });
  }
  return points.sort((a, b) => a.state - b.state);
}

/** Adds up over the layers, and leaves out what is 0. */
function byState(layered: Layered[], amount: (at: number) => number): [number, number][] {
  const totals: number[] = [];
  for (const [at, { state }] of layered.entries()) totals[state] = (totals[state] ?? 0) + amount(at);
  return [...totals.entries()].filter(([, total]) => total > 0);
}
