import type { Marking, Quantity } from '../net/model.ts';
import type { Task } from '../task.ts';
import type { Chain } from './chain.ts';
import { occupancy } from './reduction.ts';
import { Tally } from './tally.ts';

/** Visits the marking of each state of the chain. The array is reused. */
export function forEachMarking(chain: Chain, task: Task, visit: (marking: Marking, at: number, dead: boolean) => void) {
  const { markings, start } = chain.states;
  const marking = markings.read(0);
  return task.inChunks(chain.graph.size, (from, to) => {
    for (let at = from; at < to; at++) {
      const state = chain.tangible ? chain.tangible[at] : at;
      visit(markings.read(state, marking), at, start[state] === start[state + 1]);
    }
  });
}

/** By place, the probability of each token count; and the mean of each of the quantities. */
export async function observeMarkings(chain: Chain, distribution: Float64Array, quantities: Quantity[], task: Task) {
  const { markings, start } = chain.states;
  const tally = new Tally(markings, chain.graph.size);
  const needed = [...new Set(quantities.flatMap(({ reads }) => reads))];
  const marking = markings.read(0);
  const means = new Float64Array(quantities.length);
  await task.inChunks(chain.graph.size, (from, to) => {
    for (let at = from; at < to; at++) {
      const probability = distribution[at];
      if (probability === 0) continue;
      const state = chain.tangible ? chain.tangible[at] : at;
      const dead = start[state] === start[state + 1];
      tally.add(state, probability);
      for (let index = 0; index < needed.length; index++) marking[needed[index]] = tally.tokensIn(needed[index]);
      for (let q = 0; q < quantities.length; q++) {
        try {
          means[q] += probability * quantities[q].at(marking, dead);
        } catch {
          // The error names the marking, so it must be raised on the whole of it.
          means[q] += probability * quantities[q].at(markings.read(state), dead);
        }
      }
    }
  });
  return { distributions: tally.byPlace(), means };
}

export interface Activity {
  throughput: Float64Array;
  /** By timed transition, the probability that a clock runs, and the mean number that do. */
  utilisation: Float64Array;
  busyServers: Float64Array;
  /** By place, the tokens taken from it per unit of time. */
  outflow: Float64Array;
}

export async function observeFirings(chain: Chain, distribution: Float64Array, task: Task): Promise<Activity> {
  const { size, start, label, labels, markings } = chain.states;
  const { places, transitions } = chain.rule.model;
  const mass = await occupancy(chain, distribution, task);
  const labelMass = new Float64Array(labels.length);
  await task.inChunks(size, (from, to) => {
    for (let state = from; state < to; state++) {
      for (let edge = start[state]; edge < start[state + 1]; edge++) labelMass[label[edge]] += mass[state];
    }
  });
  const [throughput, utilisation, busyServers] = [0, 1, 2].map(() => new Float64Array(transitions.length));
  const outflow = new Float64Array(places.length);
  const marking = markings.read(0);
  labels.forEach(({ transition, witness, silent }, index) => {
    if (silent) return;
    const flow = labelMass[index] * chain.intensities[index];
    markings.read(witness, marking);
    throughput[transition] += flow;
    utilisation[transition] += labelMass[index];
    busyServers[transition] += labelMass[index] * chain.rule.clocks(transition, marking);
    for (const { place, multiplicity } of transitions[transition].inputs)
      outflow[place] += flow * multiplicity.at(marking);
  });
  return { throughput, utilisation, busyServers, outflow };
}
