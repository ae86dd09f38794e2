import { type Objection, objectionBy } from '../../../../net/objection.ts';
import { stationaryOver } from '../../../../numerics/longRun/smallChain.ts';
import type { Task } from '../../../../task.ts';
import type { Layout } from './layout.ts';
import type { Routing } from './routing.ts';

export interface Factors {
  /** By holder, the factor that each of its tokens brings to the probability of a marking. */
  byHolder: Map<number, number>;
  /** By group and transition, the throughput, up to the ratio of two normalising constants. */
  flows: Map<number, number>[];
  /** The rates happen to meet a condition; with others there might be no product form. */
  dependsOnRates: boolean;
}

/** In the logarithms of the factors. */
interface Equation {
  terms: Map<number, number>;
  value: number;
}

const TOLERANCE = 1e-12;

/**
 * Local balance. Each group's bags have the stationary distribution of the chain that the basic rates make of them, and
 * the factors of a bag's tokens must multiply to its probability there, up to one constant for the group.
 */
export async function factorsOf(
  layout: Layout,
  { bags, groups }: Routing,
  basicRates: number[],
  task: Task,
): Promise<Factors | Objection[]> {
  const { marking, transitions } = layout.net;
  const jumps = (bag: number) => bags[bag].exits.map(({ transition, to }) => ({ to, rate: basicRates[transition] }));
  const solved: [number, Equation][] = [];
  const objections: Objection[] = [];
  const balanced = [];
  let dependsOnRates = false;
  for (const group of groups) {
    const shares = await stationaryOver(group, jumps, task);
    const [first, ...others] = [...group.keys()].filter((at) => !bags[group[at]].vanishing);
    balanced.push({ group, shares, first });
    let isMet = true;
    for (const at of others) {
      const equation = { terms: new Map(bags[group[at]].tokens), value: Math.log(shares[at] / shares[first]) };
      subtractFrom(equation, { terms: new Map(bags[group[first]].tokens), value: 0 }, 1);
      for (const [pivot, known] of solved)
        subtractFrom(equation, known, (equation.terms.get(pivot) ?? 0) / (known.terms.get(pivot) ?? 1));
      // The marked places are solved for last, so they get the factor 1, as in the chapter.
      const [pivot] = [...equation.terms.keys()].sort((a, b) => marking[a] - marking[b]);
      if (pivot !== undefined) solved.push([pivot, equation]);
      else dependsOnRates = true;
      isMet &&= Number.isFinite(equation.value) && (pivot !== undefined || Math.abs(equation.value) <= TOLERANCE);
    }
    const names = group.flatMap((bag) => bags[bag].exits.map(({ transition }) => transitions[transition]));
    if (!isMet)
      objections.push(
        ...objectionBy('These rates are out of balance with other ways of making the same change', names),
      );
  }
  if (objections.length) return objections;

  const logs = new Map<number, number>();
  const logOf = (terms: Iterable<[number, number]>) =>
    [...terms].reduce((total, [holder, count]) => total + count * (logs.get(holder) ?? 0), 0);
  for (const [pivot, { terms, value }] of solved.toReversed())
    logs.set(pivot, (value - logOf(terms)) / (terms.get(pivot) ?? 1));
  const flows = balanced.map(({ group, shares, first }) => {
    const constant = Math.exp(logOf(bags[group[first]].tokens)) / shares[first];
    const flow = new Map<number, number>();
    for (const [at, bag] of group.entries()) {
      for (const { transition: t } of bags[bag].exits)
        flow.set(t, (flow.get(t) ?? 0) + constant * shares[at] * basicRates[t]);
    }
    return flow;
  });
  return {
    byHolder: new Map(layout.holders.map((holder) => [holder, Math.exp(logs.get(holder) ?? 0)])),
    flows,
    dependsOnRates,
  };
}

function subtractFrom(equation: Equation, other: Equation, times: number): void {
  if (times === 0) return;
  equation.value -= times * other.value;
  for (const [holder, count] of other.terms) {
    const left = (equation.terms.get(holder) ?? 0) - times * count;
    if (Math.abs(left) > 1e-9) equation.terms.set(holder, left);
    else equation.terms.delete(holder);
  }
}
