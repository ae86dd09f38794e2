import { type Components, componentsFromFirst, findComponents } from '../../numerics/components.ts';
import type { Task } from '../../task.ts';
import type { StateGraph } from '../explorer.ts';

const PROGRESS = { stage: 'Checking behaviour' };
const EVERY_BIT = -1;

/**
 * What can still happen from each marking, read from the strongly connected components of a state graph.
 * A marking that has not been explored counts as one from which anything can.
 */
export class Futures {
  /** By component, 1 when it leads to a marking that has not been explored. */
  readonly open: Uint8Array;
  /** By component, 1 when nothing leaves it. */
  readonly terminal: Uint8Array;

  private constructor(
    private readonly graph: StateGraph,
    readonly components: Components,
  ) {
    this.open = new Uint8Array(components.count);
    this.terminal = new Uint8Array(components.count).fill(1);
  }

  static async of(graph: StateGraph, task: Task): Promise<Futures> {
    const { size } = graph.markings;
    const components = await (graph.size === size
      ? componentsFromFirst(graph, task)
      : findComponents(withUnexplored(graph), task));
    const futures = new Futures(graph, components);
    const isOneClass = futures.components.count === 1 && graph.size === size;
    if (!isOneClass) await task.inChunks(size, (from, to) => futures.findExits(from, to), PROGRESS);
    return futures;
  }

  /**
   * By transition, the first position in `states` from which it never fires again, or -1.
   * Without `states` it is the nearest such state of the graph itself.
   */
  async firstWithout(transitions: number, task: Task, states?: Int32Array): Promise<Int32Array> {
    const { count, componentOf } = this.components;
    const first = new Int32Array(transitions).fill(-1);
    // One word a component, for 32 transitions at a time, keeps memory flat however many there are.
    for (let base = 0; base < transitions; base += 32) {
      const bits = Int32Array.from(this.graph.labels, ({ transition, stalled }) =>
        !stalled && transition >> 5 === base >> 5 ? 1 << transition : 0,
      );
      const fires = new Int32Array(count);
      await task.inChunks(componentOf.length, (from, to) => this.gather(bits, fires, from, to), PROGRESS);
      let wanted = EVERY_BIT >>> Math.max(0, base + 32 - transitions);
      for (let at = 0; wanted !== 0 && at < (states ?? componentOf).length; at++) {
        const lost = wanted & ~fires[componentOf[states ? states[at] : at]];
        wanted &= ~lost;
        for (let bit = 0; lost !== 0 && bit < 32; bit++) if (lost & (1 << bit)) first[base + bit] = at;
      }
    }
    return first;
  }

  /** Components come successors first, so what an edge leads to is always settled. */
  private findExits(from: number, to: number): void {
    const { size, start, target } = this.graph;
    const { states, componentOf } = this.components;
    for (let at = from; at < to; at++) {
      const state = states[at];
      const component = componentOf[state];
      if (state >= size) {
        this.open[component] = 1;
        this.terminal[component] = 0;
        continue;
      }
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        const next = componentOf[target[edge]];
        if (next === component) continue;
        this.terminal[component] = 0;
        this.open[component] |= this.open[next];
      }
    }
  }

  private gather(bits: Int32Array, fires: Int32Array, from: number, to: number): void {
    const { start, target, label } = this.graph;
    const { states, componentOf } = this.components;
    for (let at = from; at < to; at++) {
      const state = states[at];
      const component = componentOf[state];
      if (this.open[component]) {
        fires[component] = EVERY_BIT;
        continue;
      }
      let found = fires[component];
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        found |= bits[label[edge]];
        if (!this.terminal[component]) found |= fires[componentOf[target[edge]]];
      }
      fires[component] = found;
    }
  }
}

/** The markings that are yet to be expanded count as states without edges. */
function withUnexplored({ size, start, target, markings }: StateGraph) {
  const longer = new Int32Array(markings.size + 1).fill(start[size], size);
  longer.set(start.subarray(0, size));
  return { size: markings.size, start: longer, target };
}
