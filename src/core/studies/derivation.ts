// How a result follows from solved states: each term of it is a sum over them.
import { passageTerms } from '../methods/exact/ctmc/passageTerms.ts';
import { measureOf } from '../methods/measures.ts';
import type { ResultRef } from '../methods/solution.ts';
import type { Term } from '../net/model.ts';
import { sum } from '../numerics/arrays.ts';
import type { Chain } from '../states/chain.ts';
import { FiringRule } from '../states/firingRule.ts';
import { occupancy } from '../states/reduction.ts';
import { factsOf, type StateFacts, type StateView } from '../states/views/stateView.ts';
import type { Task } from '../task.ts';

const MOST = { summands: 60, vanishing: 24 };

export interface StateSum {
  /** The largest summands, by state. `mass` is the probability, or for an immediate transition the visits per unit of time. */
  summands: { facts: StateFacts; mass: number; worth: number }[];
  /** Of all that are not 0. */
  count: number;
  isByVisits: boolean;
}

export interface Derivation {
  /** By term of the result. One that is no sum over the states, or is out of reach, lacks those parts. */
  terms: { value?: number; sum?: StateSum }[];
  /** The first vanishing markings, with the chance of each firing. */
  vanishing: { facts: StateFacts; firings: { transition: string; to: number; chance: number }[] }[];
}

const edgesOf = ({ states, intensities }: Chain, state: number) =>
  Array.from(states.label.subarray(states.start[state], states.start[state + 1]), (label, at) => ({
    ...states.labels[label],
    to: states.target[states.start[state] + at],
    intensity: intensities[label],
  }));

export async function derivationOf(view: StateView, result: ResultRef, task: Task): Promise<Derivation | undefined> {
  const { model, graph, chain, probability } = view;
  const measure = measureOf(model, result);
  if (!measure || !probability) return undefined;
  const marking = graph.markings.read(0);

  const sumOver = async (masses: Float64Array, worthOf: (state: number) => number, isByVisits = false) => {
    let largest: { state: number; worth: number; size: number }[] = [];
    let [value, count, least] = [0, 0, -1];
    const trim = () => {
      largest = largest.sort((a, b) => b.size - a.size).slice(0, MOST.summands);
      least = largest.at(MOST.summands - 1)?.size ?? -1;
    };
    await task.inChunks(graph.size, (from, to) => {
      for (let state = from; state < to; state++) {
        const worth = masses[state] && worthOf(state);
        if (!worth) continue;
        value += masses[state] * worth;
        count++;
        const size = Math.abs(masses[state] * worth);
        if (size > least) largest.push({ state, worth, size });
      }
      trim();
    });
    if (count <= MOST.summands) largest.sort((a, b) => a.state - b.state);
    const summands = largest.map(({ state, worth }) => {
      // A vanishing marking's mass times its weights is the rate at which it is passed.
      const weights = isByVisits && chain ? sum(edgesOf(chain, state).map(({ intensity }) => intensity)) : 1;
      return { facts: factsOf(view, state), mass: masses[state] * weights, worth: worth / weights };
    });
    return { value, sum: { summands, count, isByVisits } };
  };

  const throughput = async (t: number) => {
    const { type } = model.transitions[t].delay;
    if (chain) {
      const { start, label, labels } = chain.states;
      const held = chain.tangible ? Float64Array.from(chain.tangible, (state) => probability[state]) : probability;
      const rates = labels.map(({ transition, silent }, at) =>
        transition === t && !silent ? chain.intensities[at] : 0,
      );
      const rateIn = (state: number) => {
        let rate = 0;
        for (let edge = start[state]; edge < start[state + 1]; edge++) rate += rates[label[edge]];
        return rate;
      };
      return sumOver(await occupancy(chain, held, task), rateIn, chain.rule.immediate[t] === 1);
    }
    if (type !== 'exponential') return {};
    const rule = new FiringRule(model);
    return sumOver(probability, (state) => {
      graph.markings.read(state, marking);
      return !rule.neverFires(t) && rule.isEnabled(t, marking) ? rule.intensity(t, marking) : 0;
    });
  };

  let passages: Awaited<ReturnType<typeof passageTerms>> | undefined;
  const derive = async (term: Term): Promise<Derivation['terms'][number]> => {
    if (term.letter === 'X') return throughput(term.transition);
    if (term.letter === 'P' || term.letter === 'E') {
      return sumOver(probability, (state) =>
        term.operand.at(graph.markings.read(state, marking), graph.start[state] === graph.start[state + 1]),
      );
    }
    passages ??= chain && (await passageTerms(chain, task));
    const value = passages?.(term);
    return typeof value === 'number' && !Number.isNaN(value) ? { value } : {};
  };

  const terms = [];
  for (const term of measure.terms) terms.push(await derive(term));
  return { terms, vanishing: chain ? firstVanishing(view, chain) : [] };
}

function firstVanishing(view: StateView, chain: Chain): Derivation['vanishing'] {
  const found = [];
  for (let state = 0; state < view.graph.size && found.length < MOST.vanishing; state++) {
    if (!view.graph.vanishing[state]) continue;
    const edges = edgesOf(chain, state);
    const total = sum(edges.map(({ intensity }) => intensity));
    const firings = edges.map(({ transition, to, intensity }) => ({
      transition: view.model.transitions[transition].name,
      to,
      chance: intensity / total,
    }));
    found.push({ facts: factsOf(view, state), firings });
  }
  return found;
}
