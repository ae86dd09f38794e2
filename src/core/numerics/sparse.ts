import type { Task } from '../task.ts';
import { withRoom } from './arrays.ts';

/** State `i` owns the edges from `start[i]` up to `start[i + 1]`. Parallel edges and self-loops may occur. */
export interface Graph {
  size: number;
  start: Int32Array;
  target: Int32Array;
}

/** An edge's rate is `rates[label[edge]]`, so new rates need no new graph, and an edge mostly takes five bytes. */
export interface LabelledGraph extends Graph {
  label: Uint8Array | Uint16Array | Uint32Array;
}

/** Takes edges row by row. */
export class GraphBuilder {
  size = 0;
  edges = 0;
  start = new Int32Array(16);
  target = new Int32Array(16);
  label: LabelledGraph['label'] = new Uint8Array(16);
  private maxLabel = 0xff;

  get bytes(): number {
    return this.edges * (4 + this.label.BYTES_PER_ELEMENT);
  }

  add(target: number, label: number): void {
    this.reserve(1);
    if (label > this.maxLabel) this.widenLabels(label);
    this.target[this.edges] = target;
    this.label[this.edges++] = label;
  }

  /** A whole row at once: the first `count` of these. */
  addRow(targets: Int32Array, labels: Int32Array, count: number): void {
    const first = this.edges;
    this.reserve(count);
    for (let at = 0; at < count; at++) if (labels[at] > this.maxLabel) this.widenLabels(labels[at]);
    const { target, label } = this;
    for (let at = 0; at < count; at++) {
      target[first + at] = targets[at];
      label[first + at] = labels[at];
    }
    this.edges = first + count;
    this.endRow();
  }

  endRow(): void {
    if (++this.size === this.start.length) this.start = withRoom(this.start, this.size + 1);
    this.start[this.size] = this.edges;
  }

  build(): LabelledGraph {
    const { size, edges } = this;
    return {
      size,
      start: this.start.subarray(0, size + 1),
      target: this.target.subarray(0, edges),
      label: this.label.subarray(0, edges),
    };
  }

  private reserve(count: number): void {
    if (this.edges + count <= this.target.length) return;
    this.target = withRoom(this.target, this.edges + count);
    this.label = withRoom(this.label, this.edges + count);
  }

  private widenLabels(label: number): void {
    const wider = new (label > 0xffff ? Uint32Array : Uint16Array)(this.label.length);
    wider.set(this.label.subarray(0, this.edges));
    this.label = wider;
    this.maxLabel = label > 0xffff ? 0x3fffffff : 0xffff;
  }
}

/** The same edges reversed. */
export async function transpose(graph: LabelledGraph, task: Task): Promise<LabelledGraph> {
  const { size, start, target, label } = graph;
  const reversedStart = new Int32Array(size + 1);
  await task.inChunks(size, (from, to) => {
    for (let edge = start[from]; edge < start[to]; edge++) reversedStart[target[edge] + 1]++;
  });
  for (let i = 0; i < size; i++) reversedStart[i + 1] += reversedStart[i];
  const next = reversedStart.slice();
  const source = new Int32Array(target.length);
  const reversedLabel = label.slice();
  await task.inChunks(size, (from, to) => {
    for (let i = from; i < to; i++) {
      for (let edge = start[i]; edge < start[i + 1]; edge++) {
        const slot = next[target[edge]]++;
        source[slot] = i;
        reversedLabel[slot] = label[edge];
      }
    }
  });
  return { size, start: reversedStart, target: source, label: reversedLabel };
}

/** Adds the rows of `states` to the builder, each target renumbered by `position`. */
export async function copyRows(
  graph: LabelledGraph,
  states: Int32Array,
  position: Int32Array,
  builder: GraphBuilder,
  task: Task,
): Promise<void> {
  const { start, target, label } = graph;
  await task.inChunks(states.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const state = states[row];
      for (let edge = start[state]; edge < start[state + 1]; edge++) builder.add(position[target[edge]], label[edge]);
      builder.endRow();
    }
  });
}

/** The rate at which each state is left: minus the generator's diagonal. */
export async function exitRates(graph: LabelledGraph, rates: Float64Array, task: Task): Promise<Float64Array> {
  const { size, start, target, label } = graph;
  const exits = new Float64Array(size);
  await task.inChunks(size, (from, to) => {
    for (let i = from; i < to; i++) {
      let total = 0;
      for (let edge = start[i]; edge < start[i + 1]; edge++) if (target[edge] !== i) total += rates[label[edge]];
      exits[i] = total;
    }
  });
  return exits;
}

/** What flows into each state from the others, when state `i` holds `mass[i]`. */
export async function inflows(graph: LabelledGraph, rates: Float64Array, mass: Float64Array, task: Task) {
  const { size, start, target, label } = graph;
  const flows = new Float64Array(size);
  await task.inChunks(size, (from, to) => {
    for (let i = from; i < to; i++) {
      const held = mass[i];
      const own = flows[i];
      for (let edge = start[i]; edge < start[i + 1]; edge++) flows[target[edge]] += held * rates[label[edge]];
      flows[i] = own;
    }
  });
  return flows;
}
