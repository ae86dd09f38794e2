import type { Task } from '../../task.ts';
import { indicesWhere } from '../arrays.ts';
import { type LabelledGraph, transpose } from '../sparse.ts';

/** States that are eliminated together, in one dense block. */
interface Front {
  own: Int32Array;
  /** The states of earlier fronts that eliminating `own` links to each other. */
  boundary: Int32Array;
  /** -1 for the first front. */
  parent: number;
}

/** An order of elimination with little fill: fronts are eliminated from the last to the first. */
export interface Dissection {
  graph: LabelledGraph;
  incoming: LabelledGraph;
  fronts: Front[];
  frontOf: Int32Array;
  /** Multiplications that the elimination takes. */
  cost: number;
  /** Numbers that it keeps. */
  entries: number;
}

const LEAF_SIZE = 10;
const UNPLACED = 0x7fffffff;

/** Nested dissection along breadth-first levels. It gives up as soon as the cost is sure to pass `maxCost`. */
export async function dissect(graph: LabelledGraph, maxCost: number, task: Task): Promise<Dissection | undefined> {
  const incoming = await transpose(graph, task);
  const dissector = new Dissector(graph, incoming);
  while (dissector.splitNext()) {
    if (dissector.leastCost > maxCost) return undefined;
    if (task.due) await task.pause();
  }
  const { fronts, frontOf } = dissector;
  const inherited = fronts.map((): number[] => []);
  const seenBy = new Int32Array(graph.size).fill(-1);
  let cost = 0;
  let entries = 0;
  for (let id = fronts.length - 1; id >= 0; id--) {
    const front = fronts[id];
    const boundary: number[] = [];
    const meet = (state: number) => {
      if (frontOf[state] >= id || seenBy[state] === id) return;
      seenBy[state] = id;
      boundary.push(state);
    };
    for (const state of inherited.pop() ?? []) meet(state);
    for (const { start, target } of [graph, incoming]) {
      for (const state of front.own) for (let edge = start[state]; edge < start[state + 1]; edge++) meet(target[edge]);
    }
    front.boundary = Int32Array.from(boundary);
    for (const state of boundary) inherited[front.parent].push(state);
    const width = front.own.length + boundary.length;
    cost += (width ** 3 - boundary.length ** 3) / 3 + width ** 2;
    entries += width * front.own.length;
    if (cost > maxCost) return undefined;
    if (task.due) await task.pause();
  }
  return { graph, incoming, fronts, frontOf, cost, entries };
}

class Dissector {
  readonly fronts: Front[] = [];
  readonly frontOf: Int32Array;
  leastCost = 0;
  private readonly sides: LabelledGraph[];
  /** Connected sets of states that wait to be split. */
  private readonly pieces: { states: Int32Array; parent: number }[] = [];
  private readonly queue: Int32Array;
  private readonly visitedIn: Int32Array;
  private search = 0;

  constructor(graph: LabelledGraph, incoming: LabelledGraph) {
    const { size } = graph;
    this.sides = [graph, incoming];
    this.frontOf = new Int32Array(size).fill(UNPLACED);
    this.queue = new Int32Array(size);
    this.visitedIn = new Int32Array(size);
    // A state that all others lead to, as after a reset, would leave only two levels to cut along.
    const hubDegree = 20 + (20 * graph.target.length) / size;
    const degree = (i: number) => graph.start[i + 1] - graph.start[i] + incoming.start[i + 1] - incoming.start[i];
    this.addFront(
      indicesWhere(size, (state) => degree(state) > hubDegree),
      -1,
      indicesWhere(size, () => true),
    );
  }

  splitNext(): boolean {
    const piece = this.pieces.pop();
    if (!piece) return false;
    const { states, parent } = piece;
    this.addFront(states.length <= LEAF_SIZE ? states : this.separator(states), parent, states);
    return true;
  }

  private addFront(own: Int32Array, parent: number, piece: Int32Array): void {
    const id = this.fronts.push({ own, boundary: own, parent }) - 1;
    this.leastCost += own.length ** 3 / 3;
    for (const state of own) this.frontOf[state] = id;
    this.search++;
    for (let at = 0; at < piece.length; at++) {
      const state = piece[at];
      if (this.frontOf[state] !== UNPLACED || this.visitedIn[state] === this.search) continue;
      const ends = this.visitLevels(state);
      this.pieces.push({ states: this.queue.slice(0, ends[ends.length - 1]), parent: id });
    }
  }

  /** The level that is thinnest for what it cuts off, seen from the far end of the piece. */
  private separator(states: Int32Array): Int32Array {
    this.search++;
    const ends = this.visitLevels(states[states.length - 1]);
    let best = 0;
    let bestScore = Infinity;
    for (let level = 1; level < ends.length - 1; level++) {
      const score = (ends[level] - ends[level - 1]) / (ends[level - 1] * (states.length - ends[level]));
      if (score < bestScore) [best, bestScore] = [level, score];
    }
    return best === 0 ? states : this.queue.slice(ends[best - 1], ends[best]);
  }

  /** Fills the queue breadth first over unplaced states, and returns where each level ends. */
  private visitLevels(origin: number): number[] {
    const { queue, visitedIn, frontOf, search } = this;
    const ends: number[] = [];
    queue[0] = origin;
    visitedIn[origin] = search;
    for (let head = 0, tail = 1; head < tail; ) {
      const end = tail;
      ends.push(end);
      for (; head < end; head++) {
        const state = queue[head];
        for (let side = 0; side < 2; side++) {
          const { start, target } = this.sides[side];
          for (let edge = start[state]; edge < start[state + 1]; edge++) {
            const next = target[edge];
            if (visitedIn[next] === search || frontOf[next] !== UNPLACED) continue;
            visitedIn[next] = search;
            queue[tail++] = next;
          }
        }
      }
    }
    return ends;
  }
}
