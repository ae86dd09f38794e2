import { SemiflowError, StateLimitError } from '../errors.ts';
import { MAX_TOKENS } from '../net/binding/ranges.ts';
import { initialMarking, type Marking } from '../net/model.ts';
import { withRoom } from '../numerics/arrays.ts';
import { GraphBuilder, type LabelledGraph } from '../numerics/sparse.ts';
import type { Task } from '../task.ts';
import { counted, formatCount } from '../text.ts';
import { growth, mayGrow, type Pump, repeatsForEver, type Step, stillRepeats, unboundedError } from './covering.ts';
import type { FiringRule } from './firingRule.ts';
import { type Label, Labeller } from './labels.ts';
import { MarkingSet } from './markingSet.ts';
import { bitsFor, type Packing } from './packing.ts';

/** Every reachable marking, numbered breadth first from 0, with an edge for each transition that can fire in it. */
export interface StateGraph extends LabelledGraph {
  markings: MarkingSet;
  labels: Label[];
  /** By state, 1 where immediate transitions fire. */
  vanishing: Uint8Array;
  /** By state, the one before it on a shortest path from the initial marking. */
  parent: Int32Array;
  tangibleCount: number;
}

export interface Limits {
  /** Tangible states. */
  maxStates: number;
  /** Bytes for markings and edges. */
  maxMemory: number;
}

/** Vanishing markings are no states of the chain, but endless ones must meet a limit too. */
const MARKINGS_PER_STATE = 10;
/** A look for a covered ancestor is dear, so after the first states it is taken only now and then. */
const COVERING = { always: 500, every: 1024, ancestors: 1000 };

/** Builds the state graph. It keeps its place, so a run that was cancelled or met a limit can go on. */
export class Explorer {
  /** Set once the net is proved unbounded. */
  pump: Pump | undefined;
  readonly markings: MarkingSet;
  private readonly edges = new GraphBuilder();
  private readonly labeller: Labeller;
  private vanishing = new Uint8Array(256);
  private parent = new Int32Array(256).fill(-1);
  private tangibleCount = 0;
  private readonly mayGrow: boolean;
  private readonly marking: Marking;
  private readonly next: Marking;
  /** Of the state being expanded, side by side. */
  private readonly firable: Int32Array;
  private readonly successors: Int32Array;
  private readonly labels: Int32Array;
  /** By transition, its change of marking, packed by `packedBy`. */
  private packedChanges = new Int32Array();
  private packedBy: Packing | undefined;

  constructor(private rule: FiringRule) {
    const { places, transitions } = rule.model;
    this.marking = initialMarking(rule.model);
    this.next = this.marking.slice();
    this.firable = new Int32Array(transitions.length);
    this.successors = this.firable.slice();
    this.labels = this.firable.slice();
    this.mayGrow = mayGrow(rule);
    this.labeller = new Labeller(rule);
    const typical = Math.min(4, bitsFor(this.marking.reduce((most, tokens) => Math.max(most, tokens), 0)));
    this.markings = new MarkingSet(
      places.map(({ tokens, capacity }) =>
        capacity < Infinity ? bitsFor(capacity) : Math.max(typical, bitsFor(tokens)),
      ),
    );
    this.markings.add(this.marking);
  }

  /** Takes a rule with the same `structureKey`. False when it stalls other firings, or may, and so has another graph. */
  adopt(rule: FiringRule): boolean {
    const agrees = ({ transition, witness, stalled }: Label) =>
      stalled === (rule.intensity(transition, this.markings.read(witness, this.marking)) === 0);
    if (!this.labeller.labels.every(agrees)) return false;
    if (this.pump && !stillRepeats(rule, this.pump, this.markings.read(this.pump.state))) return false;
    this.rule = rule;
    return true;
  }

  /** Throws `unbounded` or `limit` when there is no whole graph to give. With `pastPump` it goes on to the limit. */
  async explore(limits: Limits, task: Task, pastPump = false): Promise<StateGraph> {
    const { places, transitions } = this.rule.model;
    const batch = Math.ceil(50_000 / (1 + places.length + transitions.length));
    for (;;) {
      if (this.pump && !pastPump) throw unboundedError(this.rule, this.pump);
      this.requireWithin(limits);
      if (this.edges.size === this.markings.size) break;
      this.expandSome(batch);
      if (task.due) await task.pause({ stage: 'Exploring', detail: counted(this.markings.size, 'marking') });
    }
    this.markings.seal();
    return this.exploredPart();
  }

  /** The states whose edges are known. Until exploration ends, edges may lead to markings beyond `size`. */
  exploredPart(): StateGraph {
    const { markings, vanishing, parent, tangibleCount } = this;
    return { ...this.edges.build(), markings, labels: this.labeller.labels, vanishing, parent, tangibleCount };
  }

  private requireWithin({ maxStates, maxMemory }: Limits): void {
    const { markings, edges } = this;
    const bytes = markings.bytes + 9 * markings.size + edges.bytes + 100 * this.labeller.labels.length;
    let excess: string | undefined;
    if (this.tangibleCount > maxStates) excess = `more than ${counted(maxStates, 'state')}`;
    else if (markings.size > MARKINGS_PER_STATE * maxStates + 1000) {
      excess = `more than ${formatCount(MARKINGS_PER_STATE * maxStates)} markings`;
    } else if (bytes > maxMemory) excess = `more states than fit in ${formatCount(Math.round(maxMemory / 2 ** 20))} MB`;
    if (excess) throw new StateLimitError(`The net has ${excess}. Raise the state limit, or try fewer tokens.`);
  }

  private expandSome(count: number): void {
    for (let done = 0; done < count && this.edges.size < this.markings.size; done++) {
      const state = this.edges.size;
      this.expand(state);
      if (this.pump || !this.mayGrow || (state >= COVERING.always && state % COVERING.every !== 0)) continue;
      this.pump = this.findPump(state);
      if (this.pump) return;
    }
  }

  private readonly onStalled = (t: number) => this.labeller.labelOf(t, this.marking, this.edges.size, true);

  private expand(state: number): void {
    const { rule, markings, marking, firable, successors, labels, edges } = this;
    markings.read(state, marking);
    const count = rule.findFirable(marking, firable, this.onStalled);
    for (let at = 0; at < count; at++) labels[at] = this.labeller.labelOf(firable[at], marking, state, false);
    const known = markings.size;
    if (known + count > this.parent.length) {
      this.parent = withRoom(this.parent, known + count);
      this.vanishing = withRoom(this.vanishing, this.parent.length);
    }
    for (let fresh = known; fresh < known + count; fresh++) this.parent[fresh] = state;
    if (this.changesFit(count)) {
      if (this.packedBy !== markings.packing) this.packChanges(markings.packing);
      markings.addChanged(state, this.packedChanges, firable, count, successors);
    } else for (let at = 0; at < count; at++) successors[at] = this.unpackedSuccessor(firable[at]);
    edges.addRow(successors, labels, count);
    if (count > 0 && rule.immediate[firable[0]]) this.vanishing[state] = 1;
    else this.tangibleCount++;
  }

  /** Whether each firable transition makes a constant change that overflows no field. */
  private changesFit(count: number): boolean {
    const { marking, firable } = this;
    const { limit } = this.markings.packing;
    for (let index = 0; index < count; index++) {
      const changes = this.rule.changes[firable[index]];
      if (changes === undefined) return false;
      for (let at = 0; at < changes.length; at += 2) {
        const tokens = marking[changes[at]] + changes[at + 1];
        if (tokens > limit[changes[at]] || tokens > MAX_TOKENS) return false;
      }
    }
    return true;
  }

  private unpackedSuccessor(t: number): number {
    this.rule.fire(t, this.marking, this.next);
    for (const { place } of this.rule.model.transitions[t].outputs) {
      if (this.next[place] <= MAX_TOKENS) continue;
      const { name } = this.rule.model.places[place];
      throw new SemiflowError('limit', `${name} comes to hold more than a billion tokens.`, [name]);
    }
    return this.markings.add(this.next);
  }

  private packChanges(packing: Packing): void {
    const change = new Int32Array(this.marking.length);
    this.packedChanges = new Int32Array(this.firable.length * packing.words);
    this.rule.changes.forEach((pairs = new Int32Array(), t) => {
      change.fill(0);
      for (let at = 0; at < pairs.length; at += 2) change[pairs[at]] = pairs[at + 1];
      packing.pack(change, this.packedChanges, t * packing.words);
    });
    this.packedBy = packing;
  }

  /** Looks among the ancestors of the state just expanded. */
  private findPump(state: number): Pump | undefined {
    const { places } = this.rule.model;
    let attempts = 0;
    let ancestor = this.parent[state];
    for (let back = 0; ancestor >= 0 && back < COVERING.ancestors && attempts < 8; back++) {
      const growingPlaces = growth(this.markings.read(ancestor, this.next), this.marking);
      if (growingPlaces.length && growingPlaces.every((place) => places[place].capacity === Infinity)) {
        attempts++;
        const steps = stepsBetween(this.exploredPart(), ancestor, state);
        if (repeatsForEver(this.rule, steps, growingPlaces)) {
          return { state: ancestor, transitions: steps.map((step) => step.transition), growingPlaces };
        }
      }
      ancestor = this.parent[ancestor];
    }
    return undefined;
  }
}

/** The firings that lead from an ancestor to a state; from state 0 they are a shortest sequence. */
export function stepsBetween(graph: StateGraph, ancestor: number, state: number): Step[] {
  const steps: Step[] = [];
  for (let child = state; child !== ancestor; child = graph.parent[child]) {
    const source = graph.parent[child];
    const edge = graph.target.indexOf(child, graph.start[source]);
    const { transition, silent } = graph.labels[graph.label[edge]];
    if (!silent) steps.push({ marking: graph.markings.read(source), transition });
  }
  return steps.reverse();
}
