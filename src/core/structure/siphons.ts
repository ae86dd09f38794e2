// Minimal siphons by partitioning: once one is found, each other lacks a first place of it and holds those before.
import type { Listing } from '../numerics/integer/annullers.ts';
import { attempt, Budget } from '../numerics/integer/budget.ts';
import type { Task } from '../task.ts';
import { ascending } from './graph.ts';
import { type PtNet, placesOf } from './ptNet.ts';
import { FULL_ALLOWANCE } from './semiflows.ts';

/** Sets of places that only their own output transitions fill: once empty, they stay empty. */
export async function minimalSiphons(net: PtNet, task: Task, allowance = FULL_ALLOWANCE): Promise<Listing<number[]>> {
  const budget = new Budget(task, allowance.steps);
  const siphons = new Siphons(net, budget);
  const found = new Map<string, number[]>();
  const search = async (allowed: number[], required: number[]): Promise<boolean> => {
    await budget.check();
    const largest = siphons.largestIn(allowed);
    const inside = new Set(largest);
    if (!largest.length || !required.every((p) => inside.has(p))) return true;
    // A minimal siphon contains no other.
    const core = siphons.largestIn(required);
    if (core.length && core.length < required.length) return true;
    const siphon = await siphons.minimalIn(siphons.grownFrom(required.length ? required : [largest[0]], inside));
    found.set(siphon.join(), siphon);
    if (found.size > allowance.items) return false;
    const held = new Set(required);
    for (const p of siphon.filter((place) => !held.has(place))) {
      const others = largest.filter((other) => other !== p);
      if (!(await search(others, [...held]))) return false;
      held.add(p);
    }
    return true;
  };
  const complete = (await attempt(() => search([...net.places.keys()], []))) ?? false;
  const items = [...found.values()].sort((a, b) => a.length - b.length || a[0] - b[0]);
  return { items: items.slice(0, allowance.items), complete };
}

/** Sets of places that all their output transitions fill: once marked, they stay marked. */
export function minimalTraps(net: PtNet, task: Task, allowance = FULL_ALLOWANCE): Promise<Listing<number[]>> {
  return minimalSiphons({ ...net, pre: net.post, post: net.pre }, task, allowance);
}

/** The union of the siphons that the initial marking leaves empty. */
export function emptySiphon(net: PtNet, task: Task): number[] {
  return new Siphons(net, new Budget(task, Infinity)).largestIn([...net.places.keys()].filter((p) => !net.marking[p]));
}

/** The work on one place costs about this many of an allowance's steps. */
const PLACE_STEPS = 12;

class Siphons {
  private readonly inputs: number[][];
  private readonly outputs: number[][];
  private readonly consumers: number[][];
  private readonly producers: number[][];
  /** Both are all zero between calls. */
  private readonly isIn: Uint8Array;
  private readonly inputsIn: Int32Array;

  constructor(
    net: PtNet,
    private readonly budget: Budget,
  ) {
    const places = placesOf(net);
    this.inputs = net.pre.map((taken) => [...taken.keys()]);
    this.outputs = net.post.map((given) => [...given.keys()]);
    this.consumers = places.map(({ consumers }) => [...consumers.keys()]);
    this.producers = places.map(({ producers }) => [...producers.keys()]);
    this.isIn = new Uint8Array(places.length);
    this.inputsIn = new Int32Array(net.transitions.length);
  }

  /** Drops every place that a transition fills without taking from the rest. */
  largestIn(places: number[]): number[] {
    const { isIn, inputsIn, consumers, producers, outputs } = this;
    this.budget.spend(PLACE_STEPS * (1 + places.length));
    for (const p of places) {
      isIn[p] = 1;
      for (const t of consumers[p]) inputsIn[t]++;
    }
    const doomed = places.filter((p) => producers[p].some((t) => !inputsIn[t]));
    for (let p = doomed.pop(); p !== undefined; p = doomed.pop()) {
      if (!isIn[p]) continue;
      isIn[p] = 0;
      for (const t of consumers[p]) if (!--inputsIn[t]) for (const next of outputs[t]) doomed.push(next);
    }
    const siphon = places.filter((p) => isIn[p]);
    for (const p of siphon) {
      isIn[p] = 0;
      for (const t of consumers[p]) inputsIn[t] = 0;
    }
    return siphon;
  }

  /** A small siphon around the seeds, inside a siphon that holds them. The places added last come first. */
  grownFrom(seeds: number[], siphon: Set<number>): number[] {
    const grown = new Set(seeds);
    for (const p of grown) {
      for (const t of this.producers[p]) {
        if (!this.inputs[t].some((q) => grown.has(q))) grown.add(this.inputs[t].find((q) => siphon.has(q)) as number);
      }
    }
    this.budget.spend(2 * PLACE_STEPS * siphon.size);
    return [...grown].reverse();
  }

  async minimalIn(siphon: number[]): Promise<number[]> {
    let smallest = siphon;
    for (const p of siphon) {
      if (!smallest.includes(p)) continue;
      const smaller = this.largestIn(smallest.filter((other) => other !== p));
      if (smaller.length) smallest = smaller;
      if (this.budget.exhausted || this.budget.task.due) await this.budget.check();
    }
    return smallest.toSorted(ascending);
  }
}
