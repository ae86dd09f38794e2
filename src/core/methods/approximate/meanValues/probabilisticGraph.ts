import { initialMarking } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import { GraphBuilder } from '../../../numerics/sparse.ts';
import type { Rating } from '../../../states/chain.ts';
import { SharedMarkings } from '../../../states/clocks/widener.ts';
import type { StateGraph } from '../../../states/explorer.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import { MarkingSet } from '../../../states/markingSet.ts';
import { bitsFor } from '../../../states/packing.ts';
import type { Task } from '../../../task.ts';
import { counted } from '../../../text.ts';
import { type Ages, type Branch, Brancher } from './branches.ts';
import { roundAges } from './rounding.ts';

/** How an endless graph is cut. */
export interface Cut {
  /** A branch is cut when the way to it, from the last vertex in which every clock was new, is no likelier. */
  below: number;
  /** How many vertices may have clocks that have run, beyond a few for each marking. Past a third, all branches are cut. */
  budget: number;
  /** A cut branch leads to a grid of ages with this many steps to a delay. */
  steps: number;
}

interface Vertex {
  marking: number;
  ages: Ages;
  parent: number;
  /** Of the first way to it that was found. */
  likelihood: number;
}

export interface Edge extends Pick<Branch, 'transition' | 'probability' | 'time'> {
  /** The vertex that it leaves. */
  witness: number;
  cut: boolean;
}

const AGED_PER_MARKING = 40;

/** Builds the probabilistic state graph: each vertex is a marking, with the ages of its clocks. */
export class ProbabilisticGraph {
  readonly vertices: Vertex[] = [];
  /** Each edge is its own label. */
  readonly edges: Edge[] = [];
  /** By vertex, the mean time until it is left; 0 also in a dead one. */
  readonly sojourns: number[] = [];
  readonly markings: MarkingSet;
  private readonly numbers = new Map<string, number>();
  private readonly graph = new GraphBuilder();
  private readonly brancher: Brancher;
  private aged = 0;

  constructor(
    rule: FiringRule,
    readonly cut: Cut,
  ) {
    const initial = initialMarking(rule.model);
    this.markings = new MarkingSet([...initial].map(bitsFor));
    this.brancher = new Brancher(rule);
    this.numberOf({ marking: this.markings.add(initial), ages: new Map(), parent: -1, likelihood: 1 });
  }

  /** False when there are more than `most` vertices, or more than the cut allows. */
  async explore(most: number, task: Task): Promise<boolean> {
    for (let at = 0; at < this.vertices.length; at++) {
      if (this.vertices.length > most || this.budgetUsed > 1) return false;
      this.expand(at);
      if (task.due) await task.pause({ stage: 'Exploring', detail: counted(at, 'vertex', 'vertices') });
    }
    return true;
  }

  /**
   * A semi-Markov process has the long run and the mean passage times of the Markov chain with the same branching
   * probabilities and mean sojourn times (Haddad and Moreaux, equation 7).
   */
  asChain(): { states: StateGraph; rating: Rating } {
    const { vertices, edges, sojourns } = this;
    const graph = this.graph.build();
    const vanishing = Uint8Array.from(sojourns, (time, at) => Number(!time && graph.start[at] < graph.start[at + 1]));
    const intensities = Float64Array.from(edges, ({ probability, witness }) => probability / (sojourns[witness] || 1));
    const column = (key: 'marking' | 'parent') => Int32Array.from(vertices, (vertex) => vertex[key]);
    return {
      states: {
        ...graph,
        markings: new SharedMarkings(this.markings, column('marking')),
        labels: edges.map(({ transition, witness }) => ({ transition, witness, stalled: false })),
        vanishing,
        parent: column('parent'),
        tangibleCount: graph.size - sum(vanishing),
      },
      rating: { intensities, weights: intensities.map((value, edge) => value * vanishing[edges[edge].witness]) },
    };
  }

  private get budgetUsed(): number {
    return this.aged / (this.cut.budget + AGED_PER_MARKING * this.markings.size);
  }

  private expand(parent: number): void {
    const { brancher, markings, cut } = this;
    const vertex = this.vertices[parent];
    const branches = brancher.branchesFrom(markings.read(vertex.marking), vertex.ages);
    for (const { transition, probability, time, ages, ...branch } of branches) {
      const marking = markings.add(branch.marking);
      const likelihood = vertex.likelihood * probability;
      const isUnlikely = likelihood <= cut.below || this.budgetUsed > 1 / 3;
      const isCut = time > 0 && ages.size > 0 && isUnlikely && !this.numbers.has(keyOf(marking, ages));
      for (const part of isCut ? roundAges(ages, brancher.laws, cut.steps) : [{ ages, share: 1 }]) {
        const target = this.numberOf({ marking, ages: part.ages, parent, likelihood });
        const edge = { transition, probability: probability * part.share, time, witness: parent, cut: isCut };
        this.graph.add(target, this.edges.push(edge) - 1);
      }
    }
    this.graph.endRow();
    this.sojourns.push(sum(branches.map(({ probability, time }) => probability * time)));
  }

  private numberOf(vertex: Vertex): number {
    const key = keyOf(vertex.marking, vertex.ages);
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.vertices.push(vertex.ages.size ? vertex : { ...vertex, likelihood: 1 }) - 1;
      this.numbers.set(key, number);
      if (vertex.ages.size) this.aged++;
    }
    return number;
  }
}

function keyOf(marking: number, ages: Ages): string {
  let key = String(marking);
  for (const [t, list] of ages) key += ` ${t}:${list.map((age) => age.toPrecision(10))}`;
  return key;
}
