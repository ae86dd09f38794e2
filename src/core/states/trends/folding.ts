import { MAX_TOKENS } from '../../net/binding/ranges.ts';
import { initialMarking, type Marking, type Quantity } from '../../net/model.ts';
import { GraphBuilder } from '../../numerics/sparse.ts';
import type { Task } from '../../task.ts';
import type { StateGraph } from '../explorer.ts';
import type { FiringRule } from '../firingRule.ts';
import { Labeller } from '../labels.ts';
import { MarkingSet } from '../markingSet.ts';
import { bitsFor } from '../packing.ts';
import { repeatsFrom, type Unsettled } from './repetition.ts';
import { Trends } from './trends.ts';

/** Level n ≥ 0 holds the markings with `first + n · width` tokens in the place, or up to `width - 1` more. */
interface Levels {
  place: number;
  first: number;
  width: number;
}

/**
 * A finite graph of an unbounded net: the markings below the levels, and those of level 0, which stand for all levels.
 * A firing that goes down a level has two edges: one for level 0, which leaves the levels, and one for all the others.
 * It holds every reachable marking in this way, and perhaps a few more.
 */
export interface Folding extends Levels {
  graph: StateGraph;
  /** The tokens from which every marking of the levels behaves alike. It is at most `first`. */
  repeatsFrom: number;
}

export type Obstacle =
  /** By transition; -1 stands for the watched condition. */
  | { unsettled: Map<number, Unsettled> }
  /** There are too many markings, in a level or below them all. `last` is the furthest that was found. */
  | { tooMany: 'phases' | 'boundary'; last: Marking };

export interface FoldLimits {
  phases: number;
  markings: number;
}

/** After this many tries a threshold is evidently running away, so the first level is doubled. */
const PATIENCE = 6;

/** Raises the first level and widens the levels until all markings in them provably repeat, and `watched` does too. */
export async function fold(rule: FiringRule, place: number, limits: FoldLimits, task: Task, watched?: Quantity) {
  const trends = new Trends(rule.model, place);
  const levels = { place, first: rule.model.places[place].tokens + 1, width: 1 };
  for (let tries = 0, lifted = false; ; tries++) {
    const pass = new Pass(rule, trends, levels, watched);
    const tooMany = await pass.explore(limits, task);
    const first = Math.max(pass.repeatsFrom, pass.width > levels.width ? 0 : pass.landing);
    const last = pass.markings.read(pass.markings.size - 1);
    if (tooMany === 'boundary' || first + pass.width > MAX_TOKENS)
      return { tooMany: 'boundary', last } satisfies Obstacle;
    if (first > levels.first || pass.width > levels.width) {
      if (first > levels.first) levels.first = Math.max(first, tries < PATIENCE ? 0 : 2 * levels.first);
      levels.width = pass.width;
    } else if (pass.hasVanishingPhase && !lifted) {
      // Markings that only the lowest level has, such as idle servers beside a customer, would be taken for phases of all.
      lifted = true;
      levels.first += levels.width;
    } else if (pass.unsettled.size) return { unsettled: pass.unsettled } satisfies Obstacle;
    else if (tooMany) return { tooMany, last } satisfies Obstacle;
    else return { ...levels, graph: pass.graph(), repeatsFrom: pass.repeatsFrom } satisfies Folding;
  }
}

/** Explores with given levels, and notes what they would have had to be. */
class Pass {
  readonly markings: MarkingSet;
  readonly unsettled = new Map<number, Unsettled>();
  repeatsFrom = 0;
  width: number;
  /** The least first level that no firing from below jumps over. */
  landing = 0;
  hasVanishingPhase = false;
  private readonly edges = new GraphBuilder();
  private readonly labeller: Labeller;
  private readonly vanishing: number[] = [];
  private readonly parent = [-1];

  constructor(
    private readonly rule: FiringRule,
    private readonly trends: Trends,
    private readonly levels: Levels,
    private readonly watched: Quantity | undefined,
  ) {
    const initial = initialMarking(rule.model);
    this.markings = new MarkingSet(Array.from(initial, bitsFor));
    this.markings.add(initial);
    this.labeller = new Labeller(rule);
    this.width = levels.width;
  }

  async explore(limits: FoldLimits, task: Task): Promise<'phases' | 'boundary' | undefined> {
    const { rule, markings, edges, levels } = this;
    const [marking, next] = [markings.read(0), markings.read(0)];
    const firable = new Int32Array(rule.model.transitions.length);
    for (let state = 0, phases = 0; state < markings.size; state++) {
      markings.read(state, marking);
      const inLevels = marking[levels.place] >= levels.first;
      if (inLevels && ++phases > limits.phases) return 'phases';
      if (state > limits.markings) return 'boundary';
      const count = inLevels && !this.repeats(marking) ? 0 : rule.findFirable(marking, firable);
      for (const t of firable.subarray(0, count)) {
        rule.fire(t, marking, next);
        if (next.some((tokens) => tokens > MAX_TOKENS)) return 'boundary';
        this.follow(marking, next, this.labeller.labelOf(t, marking, state, false));
      }
      this.vanishing.push(count && rule.immediate[firable[0]]);
      this.hasVanishingPhase ||= inLevels && this.vanishing[state] === 1;
      edges.endRow();
      if (state % 256 === 0 && task.due) await task.pause({ stage: 'Finding the levels' });
    }
    return undefined;
  }

  graph(): StateGraph {
    return {
      ...this.edges.build(),
      markings: this.markings,
      labels: this.labeller.labels,
      vanishing: Uint8Array.from(this.vanishing),
      parent: Int32Array.from(this.parent),
      tangibleCount: this.vanishing.filter((flag) => !flag).length,
    };
  }

  private repeats(marking: Marking): boolean {
    const { rule, trends, watched } = this;
    const thresholds = rule.model.transitions.map((_, t) => repeatsFrom(rule, t, marking, trends.at(marking)));
    const ofWatched = (dead: boolean) =>
      watched && (trends.at(marking, dead).value(watched.expression)?.from ?? 'guard');
    let repeats = true;
    for (const [t, from = 0] of [...thresholds.entries(), [-1, ofWatched(false)], [-1, ofWatched(true)]] as const) {
      if (typeof from === 'number') this.repeatsFrom = Math.max(this.repeatsFrom, from);
      else this.unsettled.set(t, from);
      repeats &&= typeof from === 'number' && from <= this.levels.first;
    }
    return repeats;
  }

  private follow(marking: Marking, next: Marking, label: number): void {
    const { place, first, width } = this.levels;
    const link = (tokens: number) => {
      next[place] = tokens;
      const target = this.markings.add(next);
      if (target === this.parent.length) this.parent.push(this.edges.size);
      this.edges.add(target, label);
    };
    const [before, after] = [marking[place], next[place]];
    if (before < first) {
      if (after < first + width) link(after);
      else this.landing = Math.max(this.landing, after - width + 1);
    } else if (Math.abs(after - before) > width) this.width = Math.max(this.width, Math.abs(after - before));
    else {
      link(after < first + width ? after : after - width);
      if (after < first) link(after + width);
    }
  }
}
