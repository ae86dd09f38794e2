// The chain is solved over all markings, with a vanishing one's weights for its rates. The flows are then the net's own,
// and the time in vanishing markings is left out when the solution is normalised.
import { SemiflowError } from '../../errors.ts';
import { findComponents, membersOf } from '../../numerics/components.ts';
import { type Equation, RIGHT, solveExactly } from '../../numerics/symbolic/bareiss.ts';
import { add, type Fraction, multiply, NOTHING, overOne, reduced, UNIT } from '../../numerics/symbolic/fraction.ts';
import { ONE, type Polynomial, plus, type Ring, ZERO } from '../../numerics/symbolic/ring.ts';
import type { StateGraph } from '../../states/explorer.ts';
import type { Task } from '../../task.ts';

/** The time in each state, times a common `scale`. */
interface Times {
  times: Map<number, Polynomial>;
  scale: Polynomial;
}

/** What a state earns per unit of time, or for each unit of its weights if it is vanishing. */
export type Reward = (state: number) => Fraction;

export class ExactChain {
  private fates: Promise<{ chance: Fraction; stay: Times }[]> | undefined;

  constructor(
    private readonly ring: Ring,
    private readonly graph: StateGraph,
    /** By label. */
    private readonly intensities: Fraction[],
    private readonly task: Task,
  ) {}

  /** The sum of the rates or weights of the state's firings that `counts` picks. */
  rateOf(state: number, counts: (target: number, transition: number) => boolean): Fraction {
    return this.edgesOf(state)
      .filter(({ to, transition }) => counts(to, transition))
      .reduce((total, { rate }) => add(this.ring, total, rate), NOTHING);
  }

  async longRunMean(reward: Reward): Promise<Fraction> {
    this.fates ??= this.findFates();
    return (await this.fates).reduce(
      (total, { chance, stay }) => add(this.ring, total, multiply(this.ring, chance, this.earned(stay, reward))),
      NOTHING,
    );
  }

  /** The probability of ever meeting the goal, and the mean time until then unless that is infinite. */
  async passage(isGoal: (state: number) => boolean): Promise<{ chance: Fraction; meanTime?: () => Fraction }> {
    if (isGoal(0)) return { chance: UNIT, meanTime: () => NOTHING };
    const before = new Set([0]);
    for (const state of before) for (const { to } of this.edgesOf(state)) if (!isGoal(to)) before.add(to);
    const hopeful = new Set<number>();
    for (let known = -1; known < hopeful.size; ) {
      known = hopeful.size;
      for (const state of before)
        if (this.edgesOf(state).some(({ to }) => isGoal(to) || hopeful.has(to))) hopeful.add(state);
    }
    if (!hopeful.has(0)) return { chance: NOTHING };
    const stay = await this.timesIn([...hopeful], 0);
    if (hopeful.size === before.size) return { chance: UNIT, meanTime: () => this.earned(stay, this.takesTime) };
    return { chance: this.earned(stay, (state) => this.rateOf(state, isGoal)) };
  }

  private readonly takesTime: Reward = (state) => (this.graph.vanishing[state] ? NOTHING : UNIT);

  private edgesOf(state: number) {
    const { start, target, label, labels } = this.graph;
    return Array.from(label.subarray(start[state], start[state + 1]), (index, at) => ({
      to: target[start[state] + at],
      // A clock's move to its next stage is no firing.
      transition: labels[index].silent ? -1 : labels[index].transition,
      rate: this.intensities[index],
    }));
  }

  private earned({ times, scale }: Times, reward: Reward): Fraction {
    const { ring } = this;
    const { numerators, denominator } = overOne(ring, [...times.keys()].map(reward));
    const total = [...times.values()].reduce((sum, time, at) => plus(sum, ring.times(time, numerators[at])), ZERO);
    return reduced(ring, total, ring.times(scale, denominator));
  }

  /** Each terminal class, with the chance of ending in it and its stationary distribution. */
  private async findFates() {
    const { graph } = this;
    const components = await findComponents(graph, this.task);
    const { componentOf } = components;
    const classes = Array.from({ length: components.count }, (_, at) => [...membersOf(components, at)]).filter(
      (states) =>
        states.every((state) => this.edgesOf(state).every(({ to }) => componentOf[to] === componentOf[state])),
    );
    const fates = [];
    for (const states of classes) {
      const root = states.find((state) => !graph.vanishing[state]);
      if (root === undefined) throw new SemiflowError('timeless-trap', 'Immediate transitions fire for ever.');
      const { times } = states.length > 1 ? await this.timesIn(states, root, true) : { times: new Map([[root, ONE]]) };
      const scale = [...times].reduce((sum, [state, time]) => (graph.vanishing[state] ? sum : plus(sum, time)), ZERO);
      const chance = classes.length > 1 ? (await this.passage((state) => states.includes(state))).chance : UNIT;
      fates.push({ chance, stay: { times, scale } });
    }
    return fates;
  }

  /** From `source` until the states are left. In a class that is never left, the balance equations up to a factor. */
  private async timesIn(states: number[], source: number, isClosed = false): Promise<Times> {
    const { ring } = this;
    const equations = new Map(states.map((state): [number, Equation] => [state, new Map()]));
    const enter = (row: number, column: number, entry: Polynomial, sign: bigint) =>
      equations.get(row)?.set(column, plus(equations.get(row)?.get(column) ?? ZERO, entry, sign));
    // An unknown is a state's time over the denominator of its rates, so all coefficients are polynomials.
    const denominators = states.map((state) => {
      const edges = this.edgesOf(state).filter(({ to }) => to !== state);
      const rates = edges.map(({ rate }) => rate);
      const { numerators, denominator } = overOne(ring, rates);
      for (const [at, { to }] of edges.entries()) {
        enter(state, state, numerators[at], 1n);
        enter(to, state, numerators[at], -1n);
      }
      return denominator;
    });
    if (isClosed) equations.set(source, new Map([[source, ONE]]));
    enter(source, RIGHT, ONE, 1n);
    const { values, determinant } = await solveExactly(ring, equations, this.task);
    const times = states.map((state, at) => [state, ring.times(values.get(state) ?? ZERO, denominators[at])] as const);
    return { times: new Map(times), scale: determinant };
  }
}
