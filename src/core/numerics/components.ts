import type { Task } from '../task.ts';
import type { Graph } from './sparse.ts';

/** States in disjoint groups. */
export interface Components {
  count: number;
  /** By state; -1 for a state that was left out. */
  componentOf: Int32Array;
  /** Component `c` is `states[start[c]]` up to `states[start[c + 1]]`, in rising order. */
  start: Int32Array;
  states: Int32Array;
}

export function membersOf({ start, states }: Components, component: number): Int32Array {
  return states.subarray(start[component], start[component + 1]);
}

/**
 * Strongly connected components by Tarjan's algorithm, numbered so that no edge leads to a higher number.
 * Given `included`, it sees only the states marked there.
 */
export async function findComponents(graph: Graph, task: Task, included?: Uint8Array): Promise<Components> {
  const search = new Search(graph, included);
  while (!search.advance(50_000)) if (task.due) await task.pause();
  return groupStates(search.componentOf, search.count);
}

export function groupStates(componentOf: Int32Array, count: number): Components {
  const start = new Int32Array(count + 1);
  for (let i = 0; i < componentOf.length; i++) if (componentOf[i] >= 0) start[componentOf[i] + 1]++;
  for (let c = 0; c < count; c++) start[c + 1] += start[c];
  const next = start.slice();
  const states = new Int32Array(start[count]);
  for (let i = 0; i < componentOf.length; i++) if (componentOf[i] >= 0) states[next[componentOf[i]]++] = i;
  return { count, componentOf, start, states };
}

/** The components of a graph in which every state can be reached from state 0. Mostly there is one, which is quick to confirm. */
export async function componentsFromFirst(graph: Graph, task: Task): Promise<Components> {
  const { size } = graph;
  const lower = new Int32Array(size);
  let descends = true;
  await task.inChunks(size - 1, (from, to) => {
    for (let at = from; descends && at < to; at++) descends = findLower(graph, lower, size - 1 - at);
  });
  if (!descends) return findComponents(graph, task);
  const states = lower;
  for (let state = 0; state < size; state++) states[state] = state;
  return { count: 1, componentOf: new Int32Array(size), start: Int32Array.of(0, size), states };
}

/**
 * Notes a lower state that this one leads to, given those of all higher ones. Where every state has one, all lead to
 * state 0. False says only that none was found.
 */
function findLower({ start, target }: Graph, lower: Int32Array, state: number): boolean {
  let lowest = state;
  for (let edge = start[state], end = start[state + 1]; edge < end; edge++) {
    let reached = target[edge];
    for (; reached > state; reached = lower[reached]) {
      // Halving the path keeps later walks along it short.
      if (lower[reached] > state) lower[reached] = lower[lower[reached]];
    }
    lowest = Math.min(lowest, reached);
  }
  lower[state] = lowest;
  return lowest < state;
}

/** Whether no edge leaves the component. */
export function isTerminal({ start, target }: Graph, components: Components, component: number): boolean {
  for (let at = components.start[component]; at < components.start[component + 1]; at++) {
    const state = components.states[at];
    for (let edge = start[state]; edge < start[state + 1]; edge++) {
      if (components.componentOf[target[edge]] !== component) return false;
    }
  }
  return true;
}

const UNSEEN = 0;
const FINISHED = 0x7fffffff;

/** Keeps its own stack, since a path may be millions of states long. */
class Search {
  count = 0;
  readonly componentOf: Int32Array;
  /** For an open state, the lowest position (from 1) on the stack of open states that it is known to reach. */
  private readonly low: Int32Array;
  private readonly open: Int32Array;
  private readonly pathPosition: Int32Array;
  private readonly pathEdge: Int32Array;
  private openCount = 0;
  private depth = 0;
  private root = 0;

  constructor(
    private readonly graph: Graph,
    included?: Uint8Array,
  ) {
    const { size } = graph;
    this.componentOf = new Int32Array(size).fill(-1);
    this.low = new Int32Array(size);
    this.open = new Int32Array(size + 1);
    this.pathPosition = new Int32Array(size);
    this.pathEdge = new Int32Array(size);
    if (included) for (let i = 0; i < size; i++) if (!included[i]) this.low[i] = FINISHED;
  }

  /** True when all is done. */
  advance(steps: number): boolean {
    const { size, start, target } = this.graph;
    const { low, open, pathPosition, pathEdge } = this;
    for (let step = 0; step < steps; step++) {
      if (this.depth === 0) {
        while (this.root < size && low[this.root] !== UNSEEN) this.root++;
        if (this.root === size) return true;
        this.enter(this.root);
      }
      const position = pathPosition[this.depth - 1];
      const state = open[position];
      const end = start[state + 1];
      let edge = pathEdge[this.depth - 1];
      let lowest = low[state];
      // The edge to a child is read again on return, which takes in what the child reached.
      for (; edge < end && low[target[edge]] !== UNSEEN; edge++) lowest = Math.min(lowest, low[target[edge]]);
      low[state] = lowest;
      pathEdge[this.depth - 1] = edge;
      if (edge < end) {
        this.enter(target[edge]);
        continue;
      }
      this.depth--;
      if (lowest === position) this.close(position);
    }
    return false;
  }

  private enter(state: number): void {
    this.open[++this.openCount] = state;
    this.low[state] = this.openCount;
    this.pathPosition[this.depth] = this.openCount;
    this.pathEdge[this.depth++] = this.graph.start[state];
  }

  private close(position: number): void {
    for (; this.openCount >= position; this.openCount--) {
      const state = this.open[this.openCount];
      this.low[state] = FINISHED;
      this.componentOf[state] = this.count;
    }
    this.count++;
  }
}
