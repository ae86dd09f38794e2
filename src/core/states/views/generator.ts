import { number } from '../../net/expressions/build.ts';
import type { Expression } from '../../net/expressions/syntax.ts';
import { RowPool } from '../../numerics/rowPool.ts';
import type { Chain } from '../chain.ts';
import { phaseOf } from '../threePhase/phaseOf.ts';
import { inMarking, product, quotient, sum } from './formula.ts';

export const MOST_TYPESET_STATES = 60;
/** Past these, a formula for the way through vanishing markings would be unreadable, and numbers stand in. */
const VANISHING = { markings: 2000, depth: 12, characters: 4000 };

/** One entry of the generator off its diagonal. */
export interface Rate {
  /** Position among the tangible states. */
  to: number;
  value: number;
  /** In the net's parameters. */
  formula: Expression;
  /** The timed transitions that contribute. */
  transitions: string[];
}

export interface Generator {
  /** By tangible state, rising by `to`. A firing that returns to its own state changes nothing, and is left out. */
  rows: Rate[][];
  /** Some probabilities of passing vanishing markings stand as numbers, even in the formulas. */
  partlyNumeric: boolean;
}

type Outcomes = Map<number, Expression>;

/** The generator Q of a small chain, as the solver's own numbers and as formulas. */
export function generatorOf(chain: Chain): Generator {
  const { rule, states, graph, rates, tangible, paths } = chain;
  const known = new Map<number, Outcomes>();
  const passing = new Set<number>();
  let partlyNumeric = false;

  const firingsOf = (state: number) => {
    const marking = states.markings.read(state);
    return Array.from(states.target.subarray(states.start[state], states.start[state + 1]), (next, at) => {
      const t = states.labels[states.label[states.start[state] + at]].transition;
      // A start's weight also asks whether the rate is 0, which it is not where the start has an edge.
      const own = phaseOf(rule.model, t);
      const quantity =
        own?.phase === 'start' ? rule.model.threePhase?.own.transitions[own.transition].weight : rule.speed(t);
      const speed = inMarking(quantity?.expression ?? number(1), rule.model, marking);
      return { next, name: rule.model.transitions[t].name, speed: product(number(rule.clocks(t, marking)), speed) };
    });
  };
  const inNumbers = (state: number): Outcomes => {
    const pool = new RowPool(graph.size);
    paths?.spread(state, 1, pool);
    partlyNumeric ||= pool.length > 1;
    return new Map(Array.from(pool.target.subarray(0, pool.length), (to, at) => [to, number(pool.value[at])]));
  };
  /** By tangible state, the probability of ending there. */
  const outcomesOf = (state: number): Outcomes => {
    if (!states.vanishing[state]) return new Map([[tangible ? tangible.indexOf(state) : state, number(1)]]);
    const kept = known.get(state);
    if (kept) return kept;
    if (passing.has(state) || passing.size > VANISHING.depth || known.size > VANISHING.markings)
      return inNumbers(state);
    passing.add(state);
    const firings = firingsOf(state).filter(({ next }) => next !== state);
    const total = sum(firings.map(({ speed }) => speed));
    const shares = firings.map(({ next, speed }) => ({ next, speed: quotient(speed, total) }));
    let outcomes = spread(shares);
    if (outcomes.size === 1) outcomes = new Map([...outcomes.keys()].map((to) => [to, number(1)]));
    if ([...outcomes.values()].some((one) => JSON.stringify(one).length > VANISHING.characters))
      outcomes = inNumbers(state);
    passing.delete(state);
    known.set(state, outcomes);
    return outcomes;
  };
  const spread = (firings: { next: number; speed: Expression }[]): Outcomes => {
    const terms = new Map<number, Expression[]>();
    for (const { next, speed } of firings) {
      for (const [to, share] of outcomesOf(next)) terms.set(to, [...(terms.get(to) ?? []), product(speed, share)]);
    }
    return new Map([...terms].map(([to, parts]) => [to, sum(parts)]));
  };

  const rows = Array.from({ length: graph.size }, (_, from) => {
    const values = new Float64Array(graph.size);
    for (let edge = graph.start[from]; edge < graph.start[from + 1]; edge++) {
      values[graph.target[edge]] += rates[graph.label[edge]];
    }
    const firings = firingsOf(tangible ? tangible[from] : from);
    const leadingTo = (to: number) => firings.filter(({ next }) => outcomesOf(next).has(to)).map(({ name }) => name);
    return [...spread(firings)]
      .filter(([to]) => to !== from)
      .sort(([a], [b]) => a - b)
      .map(([to, formula]) => ({ to, value: values[to], formula, transitions: leadingTo(to) }));
  });
  return { rows, partlyNumeric };
}
