import type { Model } from '../../net/model.ts';
import type { Task } from '../../task.ts';
import type { Chain } from '../chain.ts';
import type { StateGraph } from '../explorer.ts';

/** A state graph to look at, with its numbers where it has a solved chain. Both arrays are by state of `graph`. */
export interface StateView {
  model: Model;
  graph: StateGraph;
  chain?: Chain;
  probability?: Float64Array;
  /** The mean time until another tangible state is entered, which is 1 / |q(i, i)|; 0 in a vanishing one. */
  sojourn?: Float64Array;
}

export interface StateFacts {
  state: number;
  marking: number[];
  kind: 'tangible' | 'vanishing' | 'dead' | 'unexplored';
  probability?: number;
  sojourn?: number;
}

export async function solvedView(chain: Chain, distribution: Float64Array, task: Task): Promise<StateView> {
  const { states, tangible, rates, graph } = chain;
  const probability = new Float64Array(states.size);
  const sojourn = new Float64Array(states.size);
  await task.inChunks(graph.size, (from, to) => {
    for (let at = from; at < to; at++) {
      let leaving = 0;
      for (let edge = graph.start[at]; edge < graph.start[at + 1]; edge++) {
        if (graph.target[edge] !== at) leaving += rates[graph.label[edge]];
      }
      const state = tangible ? tangible[at] : at;
      probability[state] = distribution[at];
      sojourn[state] = 1 / leaving;
    }
  });
  return { model: chain.rule.model, graph: states, chain, probability, sojourn };
}

export function factsOf({ graph, probability, sojourn }: StateView, state: number): StateFacts {
  const { size, start, vanishing, markings } = graph;
  const kind = vanishing[state] ? 'vanishing' : start[state] === start[state + 1] ? 'dead' : 'tangible';
  return {
    state,
    marking: [...markings.read(state)],
    kind: state < size ? kind : 'unexplored',
    probability: probability?.[state],
    sojourn: sojourn?.[state],
  };
}
