import type { Task } from '../../task.ts';
import { indexOfMax, normalise } from '../arrays.ts';
import { exitRates, type LabelledGraph } from '../sparse.ts';
import { NEGLIGIBLE } from '../stationary/types.ts';
import { poissonWeights } from './poisson.ts';

/** The Poisson series is cut once less than this remains of it, and of every single probability. */
export const TRUNCATION = 1e-14;
/** Smaller probabilities are dropped, before arithmetic on them turns slow. */
const UNDERFLOW = 1e-200;

/** A chain watched at the events of a Poisson process that is faster than any of its states. */
export class Uniformised {
  steps = 0;
  private readonly moves: Float64Array;
  private readonly stays: Float64Array;

  private constructor(
    readonly graph: LabelledGraph,
    rates: Float64Array,
    exits: Float64Array,
    /** Events per unit of time. */
    readonly pace: number,
  ) {
    this.moves = rates.map((rate) => rate / pace);
    this.stays = exits.map((exit) => 1 - exit / pace);
  }

  static async of(graph: LabelledGraph, rates: Float64Array, task: Task): Promise<Uniformised> {
    const exits = await exitRates(graph, rates, task);
    // A margin lets every state stay put now and then, so the steps settle instead of going round.
    return new Uniformised(graph, rates, exits, 1.02 * exits[indexOfMax(exits)] || 1);
  }

  /** The distribution after `time`, as a new array. */
  async advance(distribution: Float64Array, time: number, task: Task): Promise<Float64Array> {
    const { first, weights } = poissonWeights(this.pace * time);
    const result = new Float64Array(distribution.length);
    let now = distribution.slice();
    let next = new Float64Array(now.length);
    let remaining = 1;
    for (let k = 0; k < first + weights.length; k++) {
      if (k >= first) {
        const weight = weights[k - first];
        const matters = accumulate(result, now, weight);
        remaining -= weight;
        if (!matters && remaining < 0.5 && weight * (k + 1) < TRUNCATION * (k + 1 - this.pace * time)) break;
      }
      next.fill(0);
      if (now.length < 8192) this.step(now, next, 0, now.length);
      else await task.inChunks(now.length, (from, to) => this.step(now, next, from, to));
      [now, next] = [next, now];
      if (++this.steps % 16 === 0 && task.due) await task.pause();
    }
    return normalise(result);
  }

  private step(now: Float64Array, next: Float64Array, from: number, to: number): void {
    const { start, target, label } = this.graph;
    const { moves, stays } = this;
    for (let i = from; i < to; i++) {
      const probability = now[i];
      if (probability < UNDERFLOW) continue;
      const own = next[i] + probability * stays[i];
      for (let edge = start[i]; edge < start[i + 1]; edge++) next[target[edge]] += probability * moves[label[edge]];
      // Written last, which discards what a self-loop gave.
      next[i] = own;
    }
  }
}

/** Returns whether the term still changed some probability. */
function accumulate(result: Float64Array, term: Float64Array, weight: number): boolean {
  let matters = false;
  for (let i = 0; i < result.length; i++) {
    const added = weight * term[i];
    result[i] += added;
    if (added > TRUNCATION * (result[i] + NEGLIGIBLE)) matters = true;
  }
  return matters;
}
