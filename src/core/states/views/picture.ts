import type { Task } from '../../task.ts';
import type { StateGraph } from '../explorer.ts';
import { factsOf, type StateFacts, type StateView } from './stateView.ts';

/** A graph with more states or edges than this is shown by neighbourhoods. */
const WHOLE = { states: 300, edges: 2500 };
const NEAR = { states: 14, width: 5, sources: 12, vanishingSteps: 6 };
/** Vanishing markings that are followed from one firing when they are hidden. */
const MOST_PASSED = 2000;

export interface PictureNode extends StateFacts {
  /** Rows count firings from the initial marking, or from the chosen state. */
  row: number;
  /** Some of its successors are not in the picture. */
  continues: boolean;
}

interface PictureEdge {
  from: number;
  to: number;
  /** The transitions that lead there; where vanishing states are hidden, those that set out. */
  transitions: string[];
}

export interface Picture {
  /** The state whose neighbourhood this is. Absent when the graph is whole. */
  centre?: number;
  nodes: PictureNode[];
  edges: PictureEdge[];
}

/** The whole graph if it is small, and else the neighbourhood of `chosen`. */
export async function pictureOf(view: StateView, chosen: number, showVanishing: boolean, task: Task): Promise<Picture> {
  const { graph, model } = view;
  const hidden = (state: number) => !showVanishing && graph.vanishing[state] === 1;
  const count = showVanishing ? graph.size : graph.tangibleCount;
  const isKnown = graph.size === graph.markings.size && graph.size <= MOST_PASSED;
  const isWhole = isKnown && count <= WHOLE.states && graph.start[count] <= WHOLE.edges;
  const root = isWhole ? 0 : chosen;
  const known = new Map<number, Map<number, Set<number>>>();
  const movesOf = (state: number) => {
    const moves = known.get(state) ?? movesFrom(graph, state, hidden);
    known.set(state, moves);
    return moves;
  };

  const rowOf = new Map([[root, 0]]);
  for (let ring = [root], row = 1; ring.length; row++) {
    ring = [...new Set(ring.flatMap((state) => [...movesOf(state).keys()]))].filter((state) => !rowOf.has(state));
    if (!isWhole && row > 1 && (ring.length > NEAR.width || rowOf.size + ring.length > NEAR.states)) break;
    ring = ring.slice(0, WHOLE.states);
    for (const state of ring) rowOf.set(state, row);
    if (task.due) await task.pause();
  }
  if (!isWhole) {
    for (const state of await sourcesOf(graph, root, hidden, task)) if (!rowOf.has(state)) rowOf.set(state, -1);
  }

  const nodes = [...rowOf].map(([state, row]) => ({
    ...factsOf(view, state),
    row,
    continues: state >= graph.size || [...movesOf(state).keys()].some((next) => !rowOf.has(next)),
  }));
  const edges = nodes.flatMap(({ state: from }) =>
    [...movesOf(from)]
      .filter(([to]) => rowOf.has(to))
      .map(([to, fired]) => ({ from, to, transitions: [...fired].map((t) => model.transitions[t].name) })),
  );
  return { centre: isWhole ? undefined : root, nodes, edges };
}

/** By successor that is shown, the transitions that lead to it. */
function movesFrom(graph: StateGraph, state: number, hidden: (state: number) => boolean) {
  const { size, start, target, label, labels } = graph;
  const moves = new Map<number, Set<number>>();
  if (state >= size) return moves;
  for (let edge = start[state]; edge < start[state + 1]; edge++) {
    const passed = new Set([target[edge]]);
    for (const next of passed) {
      if (!hidden(next)) moves.set(next, (moves.get(next) ?? new Set()).add(labels[label[edge]].transition));
      else if (passed.size < MOST_PASSED)
        for (const on of target.subarray(start[next], start[next + 1])) passed.add(on);
    }
  }
  return moves;
}

/** Some shown states that lead to this one. Edges are stored by source, so each step back reads them all. */
async function sourcesOf(graph: StateGraph, state: number, hidden: (state: number) => boolean, task: Task) {
  const { size, start, target } = graph;
  const wanted = new Uint8Array(graph.markings.size);
  const sources = new Set<number>();
  wanted[state] = 1;
  let grew = true;
  for (let step = 0; grew && step < NEAR.vanishingSteps; step++) {
    grew = false;
    await task.inChunks(size, (from, to) => {
      for (let source = from; source < to; source++) {
        for (let edge = start[source]; edge < start[source + 1]; edge++) {
          if (!wanted[target[edge]] || wanted[source]) continue;
          if (hidden(source)) [wanted[source], grew] = [1, true];
          else if (sources.size < NEAR.sources) sources.add(source);
        }
      }
    });
  }
  return sources;
}
