import { SemiflowError } from '../../../errors.ts';
import { eventsToCount } from '../../../numerics/transient/poissonClock.ts';
import type { Chain } from '../../../states/chain.ts';
import type { WideGraph } from '../../../states/clocks/widener.ts';
import type { Limits, StateGraph } from '../../../states/explorer.ts';
import type { Task } from '../../../task.ts';
import type { RatedGraph } from '../../stateSpace.ts';
import { CountedClocks, type FixedClock, tooManyEvents } from './countedClocks.ts';
import { fixedTransitions } from './overlap.ts';

export interface Regenerative {
  clocks: FixedClock[];
  /** Its memory is the count of events of each clock. Where all are 0, the process regenerates. */
  graph: WideGraph;
  chain: Chain;
}

/** Lets every state stay put at some events, so that each can be met at every later count. */
const PACE_MARGIN = 1.02;
/** The least that one more event adds to the chain. */
const BYTES_PER_EVENT = 200;

/** Lives as long as the state graph does. */
const keptByGraph = new WeakMap<StateGraph, { key: string; counted: CountedClocks }>();

/**
 * The embedded chain of a regenerative process has dense rows, exp(Q d) for the subordinated generator Q. Here that
 * product is never formed: each step of its uniformisation becomes a layer of states in one sparse Markov chain.
 * That chain visits the same states in the same order as the net, and stays as long in each on average, so it has the
 * net's long run, fates and mean passage times.
 */
export async function regenerativeOf(rated: RatedGraph, limits: Limits, task: Task): Promise<Regenerative> {
  const { rule, builder, rating } = rated;
  const { states } = builder;
  const { leaving, fastest } = await subordinatedRates(rated, task);
  const clocks = fixedTransitions(rule).map((fixed): FixedClock => {
    const pace = PACE_MARGIN * fastest[fixed.transition];
    return { ...fixed, pace, last: eventsToCount(pace * fixed.delay) };
  });
  if (!clocks.every(({ last }) => last * BYTES_PER_EVENT <= limits.maxMemory)) {
    throw new SemiflowError('limit', tooManyEvents(clocks, states.tangibleCount));
  }
  const key = clocks.map(({ transition: t, last }) => `${t} ${last} ${rule.model.transitions[t].memory}`).join();
  let kept = keptByGraph.get(states);
  if (kept?.key !== key) {
    keptByGraph.delete(states);
    kept = { key, counted: await CountedClocks.over(states, clocks, rule, task) };
    keptByGraph.set(states, kept);
  }
  // The state limit is on the net's own states; only memory limits their layers.
  const inLayers = { ...limits, maxStates: Infinity };
  return { clocks, ...(await kept.counted.chain(rule, clocks, rating, leaving, inLayers, task)) };
}

/** By state, the total rate of its exponential moves; and by fixed transition, the greatest while it runs. */
async function subordinatedRates({ rule, builder, rating }: RatedGraph, task: Task) {
  const { size, start, label, labels } = builder.states;
  const { transitions } = rule.model;
  const leaving = new Float64Array(size);
  const fastest = new Float64Array(transitions.length);
  await task.inChunks(size, (from, to) => {
    for (let state = from; state < to; state++) {
      let running = -1;
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        const { transition } = labels[label[edge]];
        if (transitions[transition].delay.type === 'deterministic') running = transition;
        else leaving[state] += rating.intensities[label[edge]];
      }
      if (running >= 0) fastest[running] = Math.max(fastest[running], leaving[state]);
    }
  });
  return { leaving, fastest };
}
