import type { Task } from '../../task.ts';
import { Arena } from '../arena.ts';
import { withRoom } from '../arrays.ts';
import { closeRow, reduceRow } from './denseBlock.ts';
import type { Dissection } from './dissection.ts';

/** One front after elimination. Its first `count` states are gone. */
interface Factor {
  states: Int32Array;
  count: number;
  /** `count` rows as wide as `states`: at `k` the pivot, and after it each later state's rate into state `k`. */
  inward: Float64Array;
  /** Likewise, after `k`, the probabilities of where state `k` leads. Empty unless a last state was asked for. */
  outward: Float64Array;
}

export interface Factorisation {
  size: number;
  /** In the order of elimination. */
  factors: Factor[];
  /** The one state that is never eliminated. */
  last: number;
}

/** What a front hands to its parent: the rates among the states that remain. */
interface Remainder {
  states: Int32Array;
  rates: Float64Array;
  /** How many of the first states should have gone, but were put off. */
  postponed: number;
}

/** A state that is left this much more rarely than before outweighs all that remain, so it is best kept for last. */
const POSTPONE_BELOW = 1e-120;
const UNDERFLOW_BELOW = 1e-280;
const NO_ROWS = new Float64Array(0);

/**
 * Sparse elimination without subtraction (multifrontal GTH), so that every probability is right to nearly full
 * precision however stiff the chain is. Undefined when parts of it are linked too weakly for floating point.
 */
export async function factorise(plan: Dissection, rates: Float64Array, exits: Float64Array, task: Task, last?: number) {
  const assembler = new Assembler(plan, rates);
  const remainders = new Map<number, Remainder[]>();
  const factors: Factor[] = [];
  const [kept, passing] = [new Arena(), new Arena()];
  let entries = 0;
  for (let id = plan.fronts.length - 1; ; id--) {
    const { own, boundary, parent } = plan.fronts[id];
    const children = remainders.get(id) ?? [];
    remainders.delete(id);
    const due = own.length + children.reduce((total, child) => total + child.postponed, 0);
    const postponed = due > own.length ? children.map((child) => child.states.subarray(0, child.postponed)) : [];
    const states = joinStates([...postponed, own, boundary]);
    const width = states.length;
    const least = id === 0 ? UNDERFLOW_BELOW : POSTPONE_BELOW;
    let count = due;
    let block = assembler.assemble(id, states, children);
    for (let row = 0; row < width; row++) {
      reduceRow(block, width, row, Math.min(row, count));
      if (row < count && (states[row] === last || !(closeRow(block, width, row) > least * exits[states[row]]))) {
        count--;
        if (row === width - 1) break;
        [states[row], states[count]] = [states[count], states[row]];
        block = assembler.assemble(id, states, children);
        row = -1;
      }
      if (row % 16 === 15 && task.due) await task.pause({ stage: 'Solving', fraction: entries / plan.entries });
    }
    const outward = last === undefined ? NO_ROWS : block.slice(0, count * width);
    factors.push({ states, count, inward: inwardRates(block, width, count, kept), outward });
    entries += own.length * width;
    if (id === 0) return width - count === 1 ? { size: plan.graph.size, factors, last: states[count] } : undefined;
    const remainder = {
      states: due > count ? states.subarray(count) : boundary,
      rates: trailingBlock(block, width, count, passing),
      postponed: due - count,
    };
    if (!remainders.get(parent)?.push(remainder)) remainders.set(parent, [remainder]);
    if (id % 64 === 0 && task.due) await task.pause({ stage: 'Solving', fraction: entries / plan.entries });
  }
}

function joinStates(lists: Int32Array[]): Int32Array {
  const states = new Int32Array(lists.reduce((total, list) => total + list.length, 0));
  let at = 0;
  for (const list of lists) {
    states.set(list, at);
    at += list.length;
  }
  return states;
}

function inwardRates(block: Float64Array, width: number, count: number, arena: Arena): Float64Array {
  const inward = arena.take(count * width);
  for (let i = 0; i < width; i++) {
    for (let k = 0; k < count && k <= i; k++) inward[k * width + i] = block[i * width + k];
  }
  return inward;
}

function trailingBlock(block: Float64Array, width: number, count: number, arena: Arena): Float64Array {
  const rest = width - count;
  const rates = arena.take(rest * rest);
  for (let i = 0; i < rest; i++) {
    for (let j = 0; j < rest; j++) rates[i * rest + j] = block[(count + i) * width + count + j];
  }
  return rates;
}

class Assembler {
  private block = new Float64Array(0);
  private readonly position: Int32Array;

  constructor(
    private readonly plan: Dissection,
    private readonly rates: Float64Array,
  ) {
    this.position = new Int32Array(plan.graph.size);
  }

  /** The rates among `states`: the edges that first meet in this front, and what its children left. */
  assemble(id: number, states: Int32Array, children: Remainder[]): Float64Array {
    const { graph, incoming, fronts, frontOf } = this.plan;
    const { position, rates } = this;
    const width = states.length;
    this.block = withRoom(this.block, width * width);
    const block = this.block.fill(0, 0, width * width);
    for (let i = 0; i < width; i++) position[states[i]] = i;
    for (const state of fronts[id].own) {
      for (let edge = graph.start[state]; edge < graph.start[state + 1]; edge++) {
        const to = graph.target[edge];
        if (frontOf[to] <= id) block[position[state] * width + position[to]] += rates[graph.label[edge]];
      }
      for (let edge = incoming.start[state]; edge < incoming.start[state + 1]; edge++) {
        const from = incoming.target[edge];
        if (frontOf[from] < id) block[position[from] * width + position[state]] += rates[incoming.label[edge]];
      }
    }
    for (const child of children) {
      const rest = child.states.length;
      for (let i = 0; i < rest; i++) {
        const at = position[child.states[i]] * width;
        for (let j = 0; j < rest; j++) block[at + position[child.states[j]]] += child.rates[i * rest + j];
      }
    }
    return block;
  }
}
