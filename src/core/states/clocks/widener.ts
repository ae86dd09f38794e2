import { SemiflowError, StateLimitError } from '../../errors.ts';
import type { Marking } from '../../net/model.ts';
import { withRoom } from '../../numerics/arrays.ts';
import { GraphBuilder } from '../../numerics/sparse.ts';
import type { Task } from '../../task.ts';
import { counted } from '../../text.ts';
import type { Rating } from '../chain.ts';
import type { Limits, StateGraph } from '../explorer.ts';
import type { Label } from '../labels.ts';
import { MarkingSet } from '../markingSet.ts';
import { bitsFor, type Packing } from '../packing.ts';

/** Markings for a graph in which many states share one: `origin` gives each state's number in `base`. */
export class SharedMarkings extends MarkingSet {
  constructor(
    private readonly base: MarkingSet,
    readonly origin: Int32Array,
  ) {
    super(base.packing.bits);
    this.size = origin.length;
  }

  override read(state: number, marking?: Marking, packing?: Packing): Marking {
    return this.base.read(this.origin[state], marking, packing);
  }

  /** The first state that has the marking, or -1. */
  override indexOf(marking: Marking): number {
    return this.origin.indexOf(this.base.indexOf(marking));
  }
}

/** A graph whose states are a state of another graph, and a few numbers that remember what clocks have done. */
export interface WideGraph extends StateGraph {
  markings: SharedMarkings;
  memoryOf(state: number): Int32Array;
}

/** What the edges of one label do. A widening adds what it needs to find their intensity. */
export type Step = Pick<Label, 'transition' | 'silent'>;

export interface Widening<Kind extends Step> {
  initial: Int32Array;
  /** Lists a state's edges, and tells whether it is vanishing. Equal steps must be the same object. */
  expand(origin: number, memory: Int32Array, edge: (target: number, memory: Int32Array, step: Kind) => void): boolean;
  /** What to tell the user when there are too many states. */
  excess(states: number): string;
}

/** What solving the chain takes beyond the graph itself. */
const BYTES = { state: 150, edge: 24 };

/** Builds a wide graph. Like the explorer it keeps its place, so a run that was cancelled can go on. */
export class Widener<Kind extends Step> {
  /** By label. */
  readonly steps: Kind[] = [];
  private readonly labelOf = new Map<Kind, number>();
  private readonly labels: Label[] = [];
  private readonly edges = new GraphBuilder();
  /** Each is its origin, then its memory. */
  private readonly states: MarkingSet;
  private readonly next: Int32Array;
  private origin = new Int32Array(256);
  private parent = new Int32Array(256).fill(-1);
  private vanishing = new Uint8Array(256);
  private tangibleCount = 0;
  private graph: WideGraph | undefined;

  constructor(
    private readonly base: StateGraph,
    private readonly widening: Widening<Kind>,
  ) {
    this.next = Int32Array.of(0, ...widening.initial);
    this.states = new MarkingSet([bitsFor(base.size), ...widening.initial.map(() => 4)]);
    this.states.add(this.next);
  }

  async build({ maxStates, maxMemory }: Limits, task: Task): Promise<WideGraph> {
    const { states, edges } = this;
    const current = this.next.slice();
    const memory = current.subarray(1);
    for (;;) {
      if (this.tangibleCount > maxStates) throw new StateLimitError(this.widening.excess(maxStates));
      if (BYTES.state * states.size + BYTES.edge * edges.edges > maxMemory) {
        throw new SemiflowError('limit', this.widening.excess(this.tangibleCount));
      }
      if (edges.size === states.size) break;
      for (let done = 0; done < 256 && edges.size < states.size; done++) {
        const state = edges.size;
        states.read(state, current);
        this.vanishing = withRoom(this.vanishing, state + 1);
        if (this.widening.expand(current[0], memory, this.addEdge)) this.vanishing[state] = 1;
        else this.tangibleCount++;
        edges.endRow();
      }
      if (task.due) await task.pause({ stage: 'Following the clocks', detail: counted(states.size, 'state') });
    }
    this.graph ??= this.finish();
    return this.graph;
  }

  rate(intensityOf: (step: Kind) => number): Rating {
    const intensities = Float64Array.from(this.steps, intensityOf);
    return { intensities, weights: intensities.map((value, at) => value * this.vanishing[this.labels[at].witness]) };
  }

  private readonly addEdge = (origin: number, memory: Int32Array, step: Kind): void => {
    const { states, edges, next } = this;
    let label = this.labelOf.get(step);
    if (label === undefined) {
      label = this.steps.push(step) - 1;
      this.labelOf.set(step, label);
      this.labels.push({ transition: step.transition, silent: step.silent, witness: edges.size, stalled: false });
    }
    next[0] = origin;
    for (let at = 0; at < memory.length; at++) next[at + 1] = memory[at];
    const known = states.size;
    const target = states.add(next);
    if (target === known) {
      this.origin = withRoom(this.origin, known + 1);
      this.parent = withRoom(this.parent, known + 1);
      this.origin[target] = origin;
      this.parent[target] = edges.size;
    }
    edges.add(target, label);
  };

  private finish(): WideGraph {
    const { states, labels, vanishing, parent, tangibleCount } = this;
    states.seal();
    const markings = new SharedMarkings(this.base.markings, this.origin.subarray(0, states.size));
    const memoryOf = (state: number) => states.read(state).subarray(1);
    return { ...this.edges.build(), markings, labels, vanishing, parent, tangibleCount, memoryOf };
  }
}
