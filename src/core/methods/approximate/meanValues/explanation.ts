import type { Chain } from '../../../states/chain.ts';
import { occupancy } from '../../../states/reduction.ts';
import type { Task } from '../../../task.ts';
import { type TimedState, tokensOf } from '../../exact/ctmc/stateTable.ts';
import type { ProbabilisticGraph } from './probabilisticGraph.ts';

interface VertexRow extends TimedState {
  /** By transition, how long each of its clocks is taken to have run; new ones are left out. */
  ages: Map<string, number[]>;
  /** 0 where something fires at once, and infinite in a dead vertex. */
  sojourn: number;
  probability: number;
  /** `time` is θ, the mean time of the firing given that it comes first. */
  branches: { transition: string; to: number; probability: number; time: number; cut: boolean }[];
}

export interface MeanValuesExplanation {
  vertices: number;
  /** Branches no likelier than this were cut, and all that came after the graph had grown large. */
  cutOff: number;
  /** Their clocks' ages were rounded to this many steps to a delay. */
  steps: number;
  cutBranches: number;
  /** The share of all firings that take a cut branch in the long run. */
  cutShare: number;
  /** By place that can grow without limit, the tokens at which the graph was cut off. */
  ceilings: Map<string, number>;
  /** The whole graph, if it is small. */
  graph?: VertexRow[];
}

const MOST_LISTED = 60;

export async function explain(
  { vertices, edges, sojourns, cut }: ProbabilisticGraph,
  chain: Chain,
  distribution: Float64Array,
  task: Task,
): Promise<Omit<MeanValuesExplanation, 'ceilings'>> {
  const mass = await occupancy(chain, distribution, task);
  let [cutBranches, cutFlow, allFlow] = [0, 0, 0];
  for (const [at, edge] of edges.entries()) {
    const flow = mass[edge.witness] * chain.intensities[at];
    allFlow += flow;
    if (!edge.cut) continue;
    cutBranches++;
    cutFlow += flow;
  }
  const { start, target, vanishing, markings } = chain.states;
  const { model } = chain.rule;
  const rowOf = ({ ages }: (typeof vertices)[number], at: number): VertexRow => ({
    ...tokensOf(model, markings.read(at)),
    ages: new Map([...ages].map(([t, list]) => [model.transitions[t].name, list])),
    sojourn: start[at] < start[at + 1] ? sojourns[at] : Infinity,
    probability: vanishing[at] ? 0 : mass[at],
    branches: edges.slice(start[at], start[at + 1]).map(({ transition, witness: _, ...edge }, offset) => ({
      ...edge,
      transition: model.transitions[transition].name,
      to: target[start[at] + offset],
    })),
  });
  return {
    vertices: vertices.length,
    cutOff: cut.below,
    steps: cut.steps,
    cutBranches,
    cutShare: cutFlow && cutFlow / allFlow,
    ...(vertices.length <= MOST_LISTED && { graph: vertices.map(rowOf) }),
  };
}
