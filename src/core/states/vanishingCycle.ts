import type { LabelledGraph } from '../numerics/sparse.ts';
import type { Task } from '../task.ts';

interface Eliminated {
  state: number;
  /** Where it leads once the states before it are gone: later members, or states outside. Sums to 1. */
  onward: Map<number, number>;
  /** The weight of those ways out, apart from the ways back to itself. */
  pivot: number;
  /** The weight with which each later member led here. */
  sources: Map<number, number>;
}

/** Vanishing markings that reach each other, solved exactly by eliminating one after another without subtraction. */
export class VanishingCycle {
  private constructor(readonly steps: Eliminated[]) {}

  static async solve(graph: LabelledGraph, weights: Float64Array, members: Int32Array, task: Task) {
    const remaining = new Map<number, Eliminated>();
    for (const state of members) remaining.set(state, { state, onward: new Map(), pivot: 0, sources: new Map() });
    const link = (from: Eliminated, to: number, weight: number) => {
      if (to === from.state) return;
      const total = (from.onward.get(to) ?? 0) + weight;
      from.onward.set(to, total);
      remaining.get(to)?.sources.set(from.state, total);
    };
    const steps = [...remaining.values()].reverse();
    for (const step of steps) {
      for (let edge = graph.start[step.state]; edge < graph.start[step.state + 1]; edge++) {
        link(step, graph.target[edge], weights[graph.label[edge]]);
      }
    }
    for (const step of steps) {
      remaining.delete(step.state);
      for (const weight of step.onward.values()) step.pivot += weight;
      for (const [to, weight] of step.onward) {
        step.onward.set(to, weight / step.pivot);
        remaining.get(to)?.sources.delete(step.state);
      }
      for (const [state, weight] of step.sources) {
        const source = remaining.get(state) as Eliminated;
        source.onward.delete(step.state);
        for (const [to, probability] of step.onward) link(source, to, weight * probability);
      }
      if (task.due) await task.pause();
    }
    return new VanishingCycle(steps);
  }

  /** Takes at each member its prizes times their weights, and leaves its worth. */
  gatherWorth(worth: Float64Array): void {
    for (const { state, sources, pivot } of this.steps) {
      worth[state] /= pivot;
      for (const [source, weight] of sources) worth[source] += weight * worth[state];
    }
    for (const { state, onward } of this.steps.toReversed()) {
      for (const [to, probability] of onward) worth[state] += probability * worth[to];
    }
  }

  /** Passes on what entered the members, and leaves at each its visits divided by its total weight. */
  flowThrough(mass: Float64Array): void {
    for (const { state, onward } of this.steps) {
      for (const [to, probability] of onward) mass[to] += mass[state] * probability;
    }
    for (const { state, sources, pivot } of this.steps.toReversed()) {
      for (const [source, weight] of sources) mass[state] += mass[source] * weight;
      mass[state] /= pivot;
    }
  }
}
