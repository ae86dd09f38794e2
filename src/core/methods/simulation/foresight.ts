import { SemiflowError } from '../../errors.ts';
import { varianceOf } from '../../net/delays/moments.ts';
import type { Marking, ModelTransition, Quantity } from '../../net/model.ts';
import { type Components, findComponents, isTerminal } from '../../numerics/components.ts';
import type { Range } from '../../numerics/statistics/intervals.ts';
import { Explorer, type StateGraph } from '../../states/explorer.ts';
import type { FiringRule } from '../../states/firingRule.ts';
import { MarkingSet } from '../../states/markingSet.ts';
import type { Task } from '../../task.ts';
import type { Columns } from './engine/tally.ts';
import { structuralRanges } from './structuralRanges.ts';

/** Exploring must stay a matter of milliseconds. */
const EXPLORING = { mostStates: 5000, work: 1_000_000, maxMemory: 2 ** 24 };

/** Whether a condition can come to hold, whatever the delays are. */
export interface Prospects {
  fromStart: boolean;
  from(marking: Marking): boolean;
  /** It is certain to hold in the end, and certain to be missed now and then. */
  sure: boolean;
  missable: boolean;
}

/**
 * What runs cannot show, but the structure or a small state graph proves: that a quantity is exactly 0 rather than
 * rare, or that the net has a fate that no run has met. The graph lets any enabled timed transition win its race.
 */
export class Foresight {
  /** By column, the values that it can take: at any time, and in the long run. */
  readonly ever: Range[];
  readonly lasting: Range[];
  /** The graph's terminal classes; undefined without a graph. */
  readonly fates: number | undefined;
  readonly deadMarking: Marking | undefined;
  /** Every edge of the graph can really be taken, since any timed transition can win any race. */
  readonly faithful: boolean;
  private readonly terminal: boolean[] = [];
  private index: MarkingSet | undefined;

  static async of(rule: FiringRule, columns: Columns, task: Task): Promise<Foresight> {
    const maxStates = Math.min(EXPLORING.mostStates, Math.floor(EXPLORING.work / (1 + columns.inUse)));
    try {
      const graph = await new Explorer(rule).explore({ maxStates, maxMemory: EXPLORING.maxMemory }, task);
      return new Foresight(rule, columns, graph, await findComponents(graph, task));
    } catch (error) {
      // A faulty expression counts only in a marking that the delays let the net reach.
      if (error instanceof SemiflowError) return new Foresight(rule, columns);
      throw error;
    }
  }

  private constructor(
    private readonly rule: FiringRule,
    private readonly columns: Columns,
    private readonly graph?: StateGraph,
    private readonly components?: Components,
  ) {
    this.faithful = !!graph && rule.model.transitions.every(canWinAndLose);
    this.ever = structuralRanges(rule, columns, 'ever');
    this.lasting = structuralRanges(rule, columns, 'lasting');
    if (!graph || !components) return;
    const { count, componentOf } = components;
    const cyclic = new Uint8Array(count);
    for (let state = 0; state < graph.size; state++) {
      if (this.successors(state).some((next) => componentOf[next] === componentOf[state]))
        cyclic[componentOf[state]] = 1;
      if (this.isDead(state)) this.deadMarking ??= graph.markings.read(state);
    }
    this.terminal = Array.from({ length: count }, (_, component) => isTerminal(graph, components, component));
    this.fates = this.terminal.filter(Boolean).length;
    const lasts = (component: number) => this.terminal[component] || (!this.faithful && cyclic[component] === 1);
    this.narrow(this.ever, graph, () => true);
    this.narrow(this.lasting, graph, (from, to) => lasts(componentOf[from]) && componentOf[from] === componentOf[to]);
  }

  /** Whether the net is certain to leave this marking for good. */
  isPassing(marking: Marking): boolean {
    const { graph, components, terminal } = this;
    if (!graph || !components || !this.faithful || terminal.length === this.fates) return false;
    return !terminal[components.componentOf[this.stateOf(marking)]];
  }

  prospectsOf(condition: Quantity): Prospects | undefined {
    const { graph, components } = this;
    if (!graph || !components) return undefined;
    const holds = (state: number) => condition.at(graph.markings.read(state), this.isDead(state)) !== 0;
    const hopeful = new Uint8Array(components.count);
    // Components come in an order in which edges lead only to earlier ones.
    for (const state of components.states) {
      const leadsOn = this.successors(state).some((next) => hopeful[components.componentOf[next]]);
      if (leadsOn || holds(state)) hopeful[components.componentOf[state]] = 1;
    }
    const isHopeful = (state: number) => hopeful[components.componentOf[state]] === 1;
    const before = new Set([0]);
    for (const state of before) if (!holds(state)) for (const next of this.successors(state)) before.add(next);
    const sure = [...before].every(isHopeful);
    return {
      fromStart: isHopeful(0),
      from: (marking) => isHopeful(this.stateOf(marking)),
      sure: this.faithful && sure,
      missable: this.faithful && !sure,
    };
  }

  /** The marking must be reachable. An explored graph has given up its index, so this builds one when first asked. */
  private stateOf(marking: Marking): number {
    if (!this.index) {
      const { markings, size } = this.graph as StateGraph;
      this.index = new MarkingSet(markings.packing.bits);
      for (let state = 0; state < size; state++) this.index.add(markings.read(state));
    }
    return this.index.add(marking);
  }

  private successors(state: number): Int32Array {
    const { start, target } = this.graph as StateGraph;
    return target.subarray(start[state], start[state + 1]);
  }

  private isDead(state: number): boolean {
    return this.successors(state).length === 0;
  }

  /** Cuts the ranges down to what the edges that count, and the states that they leave, can give. */
  private narrow(ranges: Range[], graph: StateGraph, counts: (from: number, to: number) => boolean): void {
    const { columns } = this;
    const seen = ranges.slice(0, columns.firings).map(() => ({ least: Infinity, most: -Infinity }));
    const see = (column: number, value: number) => {
      seen[column].least = Math.min(seen[column].least, value);
      seen[column].most = Math.max(seen[column].most, value);
    };
    const firing = new Set<number>();
    const marking = graph.markings.read(0);
    for (let state = 0; state < graph.size; state++) {
      for (let edge = graph.start[state]; edge < graph.start[state + 1]; edge++) {
        if (counts(state, graph.target[edge])) firing.add(graph.labels[graph.label[edge]].transition);
      }
      if (graph.vanishing[state] || !counts(state, state)) continue;
      graph.markings.read(state, marking);
      for (let place = 0; place < marking.length; place++) see(place, marking[place]);
      for (const [index, { letter, operand }] of columns.terms.entries()) {
        if (letter === 'P' || letter === 'E') see(columns.operands + index, operand.at(marking, this.isDead(state)));
      }
    }
    for (const [column, range] of seen.entries()) if (range.least <= range.most) ranges[column] = range;
    for (const t of this.rule.model.transitions.keys()) {
      if (!firing.has(t)) ranges[columns.firings + t] = { least: 0, most: 0 };
    }
  }
}

/** Its delay can be as short and as long as one likes, each time that it is enabled. */
function canWinAndLose({ delay, memory }: ModelTransition): boolean {
  return delay.type === 'immediate' || (delay.type !== 'uniform' && varianceOf(delay) !== 0 && memory !== 'repeat');
}
