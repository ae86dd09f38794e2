import type { Marking } from '../net/model.ts';
import type { FiringRule } from './firingRule.ts';

/** Firings of one transition that agree in rate, clocks and tokens taken, whatever the parameters are. */
export interface Label {
  transition: number;
  /** A state in which such a firing is enabled, to evaluate expressions in. */
  witness: number;
  /** Its rate or weight was 0, so no edge carries the label. */
  stalled: boolean;
  /** Nothing fires: only a clock of the transition moves on. */
  silent?: boolean;
}

/** Gives firings their labels. Few labels serve many edges, which makes putting new rates on a graph cheap. */
export class Labeller {
  readonly labels: Label[] = [];
  /** By transition, its label once that is known to be its only one; else -1. */
  private readonly sole: Int32Array;
  private readonly known: Map<number | string, number>[];
  private readonly reads: number[][];
  private readonly radix: number[];

  constructor(private readonly rule: FiringRule) {
    const { transitions } = rule.model;
    this.sole = new Int32Array(transitions.length).fill(-1);
    this.known = transitions.map(() => new Map());
    this.reads = transitions.map(({ inputs }, t) => [
      ...new Set([...(rule.speed(t)?.reads ?? []), ...inputs.flatMap((arc) => arc.multiplicity.reads)]),
    ]);
    this.radix = this.reads.map((reads) => 2 ** Math.floor(30 / (reads.length + 1)));
  }

  labelOf(t: number, marking: Marking, state: number, stalled: boolean): number {
    if (this.sole[t] >= 0) return this.sole[t];
    const key = this.keyOf(t, marking);
    let label = this.known[t].get(key);
    if (label === undefined) {
      label = this.labels.push({ transition: t, witness: state, stalled }) - 1;
      this.known[t].set(key, label);
      if (this.reads[t].length === 0 && this.rule.model.transitions[t].servers === 1) this.sole[t] = label;
    }
    return label;
  }

  /** A small integer where the counts allow, since maps are quickest with those. */
  private keyOf(t: number, marking: Marking): number | string {
    const reads = this.reads[t];
    const clocks = this.rule.clocks(t, marking);
    let key = clocks;
    for (let at = 0; at < reads.length; at++) {
      const tokens = marking[reads[at]];
      key = key * this.radix[t] + tokens;
      if (tokens >= this.radix[t] || key > Number.MAX_SAFE_INTEGER) {
        return `${clocks} ${reads.map((place) => marking[place])}`;
      }
    }
    return key;
  }
}
