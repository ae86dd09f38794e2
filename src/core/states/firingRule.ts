import type { Marking, Model, ModelArc, ModelTransition, Quantity } from '../net/model.ts';

const NO_LIMIT = 0x7fffffff;

/** Which transitions can fire in a marking, how fast, and what they leave. */
export class FiringRule {
  /** By transition, what a firing adds to each place as (place, amount) pairs; absent when it depends on the marking. */
  readonly changes: (Int32Array | undefined)[];
  /** Transitions by precedence: the immediate ones by falling priority, then all the rest. */
  readonly levels: Int32Array[];
  /** By transition, 1 when it takes no time. */
  readonly immediate: Uint8Array;
  /** (place, least, most) triples that settle all constant arcs and capacities in one loop. */
  private readonly bounds: Int32Array;
  private readonly boundsStart: Int32Array;
  private readonly hasConditions: Uint8Array;
  /** By transition: its weight, or the rate of one clock where it is exponential. */
  private readonly speeds: (Quantity | undefined)[];
  /** Delays, weights and priorities are ignored: every enabled transition can fire. */
  readonly untimed: boolean;

  constructor(readonly model: Model) {
    const { transitions } = model;
    this.untimed = model.net.untimed ?? false;
    this.immediate = Uint8Array.from(transitions, ({ delay }) => Number(!this.untimed && delay.type === 'immediate'));
    this.changes = transitions.map(constantChanges);
    this.speeds = transitions.map((transition) => (this.untimed ? undefined : speedOf(transition)));

    const bounds = transitions.map((transition, t) => this.constantBounds(transition, this.changes[t]));
    this.bounds = Int32Array.from(bounds.flat());
    this.boundsStart = new Int32Array(transitions.length + 1);
    for (const [t, triples] of bounds.entries()) this.boundsStart[t + 1] = this.boundsStart[t] + triples.length;
    this.hasConditions = Uint8Array.from(transitions, ({ guard, inhibitors }, t) =>
      Number(guard !== undefined || !this.changes[t] || inhibitors.some(varies) || this.hasOddWeight(t)),
    );

    const levels = new Map<number, number[]>();
    transitions.forEach(({ priority }, t) => {
      if (this.neverFires(t)) return;
      const rank = this.immediate[t] ? priority : -Infinity;
      if (!levels.get(rank)?.push(t)) levels.set(rank, [t]);
    });
    this.levels = [...levels].sort(([a], [b]) => b - a).map(([, level]) => Int32Array.from(level));
  }

  /** Whether its rate or weight is 0 in every marking. */
  neverFires(t: number): boolean {
    const { delay, weight } = this.model.transitions[t];
    if (this.untimed) return false;
    return this.speeds[t]?.constant === 0 || weight.constant === 0 || (delay.type === 'erlang' && delay.rate === 0);
  }

  /** Arcs, capacities and guard. It takes no account of priorities, nor of a rate or weight of 0. */
  isEnabled(t: number, marking: Marking): boolean {
    const { bounds } = this;
    for (let at = this.boundsStart[t], end = this.boundsStart[t + 1]; at < end; at += 3) {
      const tokens = marking[bounds[at]];
      if (tokens < bounds[at + 1] || tokens > bounds[at + 2]) return false;
    }
    return this.hasConditions[t] === 0 || this.meetsConditions(t, marking);
  }

  /**
   * Writes the transitions that can fire next into `firable`, and returns their number.
   * `onStalled` hears of those that only a rate or weight of 0 in this marking holds back.
   */
  findFirable(marking: Marking, firable: Int32Array, onStalled?: (t: number) => void): number {
    let count = 0;
    for (let rank = 0; count === 0 && rank < this.levels.length; rank++) {
      const level = this.levels[rank];
      for (let at = 0; at < level.length; at++) {
        const t = level[at];
        if (!this.isEnabled(t, marking)) continue;
        const speed = this.speeds[t];
        if (speed === undefined || speed.constant !== undefined || speed.at(marking) > 0) firable[count++] = t;
        else onStalled?.(t);
      }
    }
    return count;
  }

  /** How many times over the marking holds the transition's inputs. */
  degree(t: number, marking: Marking): number {
    let degree = Infinity;
    for (const { place, multiplicity } of this.model.transitions[t].inputs) {
      const needed = multiplicity.constant ?? multiplicity.at(marking);
      if (needed > 0) degree = Math.min(degree, Math.floor(marking[place] / needed));
    }
    return degree === Infinity ? 1 : degree;
  }

  /** How many clocks an enabled transition runs; 1 for an immediate one. */
  clocks(t: number, marking: Marking): number {
    const { servers } = this.model.transitions[t];
    return servers === 1 || this.untimed || this.immediate[t] ? 1 : Math.min(servers, this.degree(t, marking));
  }

  /** Of an enabled transition: its weight if immediate, the rate of all its clocks if exponential, else their number. */
  intensity(t: number, marking: Marking): number {
    return (this.speeds[t]?.at(marking) ?? 1) * this.clocks(t, marking);
  }

  /** The quantity that `intensity` multiplies by the number of clocks. */
  speed(t: number): Quantity | undefined {
    return this.speeds[t];
  }

  /** Writes the marking after the firing into `next`, which must be another array. */
  fire(t: number, marking: Marking, next: Marking): void {
    const { inputs, outputs } = this.model.transitions[t];
    next.set(marking);
    for (const { place, multiplicity } of inputs) next[place] -= multiplicity.at(marking);
    for (const { place, multiplicity } of outputs) next[place] += multiplicity.at(marking);
  }

  /** A timed transition's weight only breaks ties, but stops it too where it is 0. */
  private hasOddWeight(t: number): boolean {
    return !this.untimed && !this.immediate[t] && this.model.transitions[t].weight.constant === undefined;
  }

  private meetsConditions(t: number, marking: Marking): boolean {
    const { guard, inputs, outputs, inhibitors, weight } = this.model.transitions[t];
    // The guard comes first, so that it can keep a multiplicity from being evaluated where it makes no sense.
    if (guard?.at(marking) === 0) return false;
    for (const { place, multiplicity } of inputs) if (marking[place] < multiplicity.at(marking)) return false;
    for (const { place, multiplicity } of inhibitors) if (marking[place] >= multiplicity.at(marking)) return false;
    for (const { place, multiplicity } of outputs) {
      const { capacity } = this.model.places[place];
      if (capacity === Infinity) continue;
      const taken = inputs.find((arc) => arc.place === place)?.multiplicity.at(marking) ?? 0;
      if (marking[place] - taken + multiplicity.at(marking) > capacity) return false;
    }
    return !this.hasOddWeight(t) || weight.at(marking) > 0;
  }

  private constantBounds({ inputs, inhibitors }: ModelTransition, changes: Int32Array = new Int32Array()): number[] {
    const triples: number[] = [];
    for (const { place, multiplicity } of inputs) {
      if (multiplicity.constant !== undefined) triples.push(place, multiplicity.constant, NO_LIMIT);
    }
    for (const { place, multiplicity } of inhibitors) {
      if (multiplicity.constant !== undefined) triples.push(place, 0, multiplicity.constant - 1);
    }
    for (let at = 0; at < changes.length; at += 2) {
      const most = this.model.places[changes[at]].capacity - changes[at + 1];
      if (changes[at + 1] > 0 && most < Infinity) triples.push(changes[at], 0, most);
    }
    return triples;
  }
}

const varies = (arc: ModelArc) => arc.multiplicity.constant === undefined;

function speedOf({ delay, weight }: ModelTransition): Quantity | undefined {
  if (delay.type === 'immediate') return weight;
  return delay.type === 'exponential' ? delay.rate : undefined;
}

function constantChanges({ inputs, outputs }: ModelTransition): Int32Array | undefined {
  if (inputs.some(varies) || outputs.some(varies)) return undefined;
  const changes = new Map<number, number>();
  const add = ({ place, multiplicity }: ModelArc, sign: number) =>
    changes.set(place, (changes.get(place) ?? 0) + sign * (multiplicity.constant ?? 0));
  for (const arc of inputs) add(arc, -1);
  for (const arc of outputs) add(arc, 1);
  return Int32Array.from([...changes].filter(([, amount]) => amount !== 0).flat());
}
