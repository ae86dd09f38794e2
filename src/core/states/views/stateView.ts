import { type Marking, type Model, ownModelOf } from '../../net/model.ts';
import type { Task } from '../../task.ts';
import type { Chain } from '../chain.ts';
import type { StateGraph } from '../explorer.ts';
import { firingsIn } from '../threePhase/phaseOf.ts';

/** A state graph to look at, with its numbers where it has a solved chain. Both arrays are by state of `graph`. */
export interface StateView {
  /** The one that the firing rule runs. */
  model: Model;
  graph: StateGraph;
  chain?: Chain;
  probability?: Float64Array;
  /**
   * The mean time until another tangible state is entered, which is 1 / |q(i, i)|; 0 in a vanishing one.
   * In three phases it is Zuberek's h(s), which a firing that leads back to the same state ends too.
   */
  sojourn?: Float64Array;
  /** By transition with a phase-type delay, the stages of its clocks. */
  stagesIn?(state: number): Map<number, number[]>;
}

export interface StateFacts {
  state: number;
  marking: number[];
  /** In three phases: by transition, its firings in progress. */
  firings?: number[];
  /** Transitions whose phase-type clocks run or wait, with the stage of each clock, counted from 1. */
  stages?: [number, number[]][];
  kind: 'tangible' | 'vanishing' | 'dead' | 'unexplored';
  probability?: number;
  sojourn?: number;
}

export async function solvedView(chain: Chain, distribution: Float64Array, task: Task): Promise<StateView> {
  const { states, tangible, rates, graph, intensities, rule } = chain;
  const probability = new Float64Array(states.size);
  const sojourn = new Float64Array(states.size);
  await task.inChunks(graph.size, (from, to) => {
    for (let at = from; at < to; at++) {
      const state = tangible ? tangible[at] : at;
      let leaving = 0;
      if (rule.model.threePhase) {
        for (let edge = states.start[state]; edge < states.start[state + 1]; edge++)
          leaving += intensities[states.label[edge]];
      } else {
        for (let edge = graph.start[at]; edge < graph.start[at + 1]; edge++) {
          if (graph.target[edge] !== at) leaving += rates[graph.label[edge]];
        }
      }
      probability[state] = distribution[at];
      sojourn[state] = 1 / leaving;
    }
  });
  return { model: rule.model, graph: states, chain, probability, sojourn };
}

export function factsOf({ model, graph, probability, sojourn, stagesIn }: StateView, state: number): StateFacts {
  const { size, start, vanishing, markings } = graph;
  const kind = vanishing[state] ? 'vanishing' : start[state] === start[state + 1] ? 'dead' : 'tangible';
  const marking = markings.read(state);
  return {
    state,
    marking: [...marking.subarray(0, ownModelOf(model).places.length)],
    firings: firingsIn(model, marking),
    stages:
      stagesIn &&
      [...stagesIn(state)].flatMap(([t, list]) => (list.length ? [[t, list.map((stage) => stage + 1)]] : [])),
    kind: state < size ? kind : 'unexplored',
    probability: probability?.[state],
    sojourn: sojourn?.[state],
  };
}

/** The state that shows this marking, or -1. Of several that differ in their clocks, a tangible one. */
export async function stateWith({ model, graph, stagesIn }: StateView, marking: Marking, task: Task): Promise<number> {
  if (!stagesIn && marking.length === model.places.length) return graph.markings.indexOf(marking);
  if (marking.length === ownModelOf(model).places.length && model.threePhase) return -1;
  const read = graph.markings.read(0);
  let found = -1;
  await task.inChunks(graph.size, (from, to) => {
    for (let state = from; state < to && (found < 0 || graph.vanishing[found]); state++) {
      graph.markings.read(state, read);
      if (marking.every((tokens, place) => tokens === read[place])) found = state;
    }
  });
  return found;
}
