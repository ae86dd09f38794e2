import type { Sparse } from '../../../../numerics/integer/vector.ts';
import { namesAt } from '../../../../structure/ptNet.ts';
import type { Form } from './recognise.ts';
import type { Speed } from './speeds.ts';

/** π(m) = Π factorⁿ / (speed(1) … speed(n)) / G, over the factors, where n is the tokens in a factor's places. */
export interface ProductFormExplanation {
  /** A queue with drawn servers has two places, the waiting and the served. */
  factors: { places: string[]; factor: number; speed: Speed; unbounded: boolean }[];
  /** The sets of transitions that balance by themselves, with the bags of tokens that pass between them. */
  groups: { transitions: string[]; bags: Map<string, number>[] }[];
  /** The markings are all that meet these. Absent when that could not be proved, and they were listed instead. */
  invariants?: { weights: Map<string, number>; total: number }[];
  /** Both may be far beyond floating point. */
  log10Constant: number;
  log10Markings: number;
  /** The structure alone gives no product form: these rates happen to. */
  dependsOnRates: boolean;
}

export function explanationOf(
  form: Form,
  sizes: Pick<ProductFormExplanation, 'log10Constant' | 'log10Markings'>,
): ProductFormExplanation {
  const { layout, routing, speeds, factors, reachable } = form;
  const { net } = layout;
  const known = 'totals' in reachable ? reachable : undefined;
  const placesIn = (holder: number) =>
    namesAt(net.places, [holder, ...layout.stations.flatMap(({ queue, busy }) => (queue === holder ? busy : []))]);
  const named = (bag: Sparse) => new Map([...bag].map(([place, count]) => [net.places[place], count]));
  const basics = new Set([...(known?.weights.values() ?? [])].flatMap((uses) => [...uses.keys()]));
  const invariants =
    known &&
    Array.from(basics, (key) => ({
      weights: new Map(
        [...known.weights].flatMap(([holder, uses]) =>
          uses.has(key) ? placesIn(holder).map((name) => [name, uses.get(key) ?? 0]) : [],
        ),
      ),
      total: known.totals.get(key) ?? 0,
    }));
  return {
    factors: [...factors.byHolder].map(([holder, factor]) => ({
      places: placesIn(holder),
      factor,
      speed: speeds.byHolder.get(holder) ?? [1],
      unbounded: known?.weights.get(holder)?.size === 0,
    })),
    groups: routing.groups.map((group, at) => ({
      transitions: namesAt(net.transitions, factors.flows[at].keys()),
      bags: group.filter((bag) => !routing.bags[bag].vanishing).map((bag) => named(routing.bags[bag].tokens)),
    })),
    invariants,
    ...sizes,
    dependsOnRates: factors.dependsOnRates,
  };
}
