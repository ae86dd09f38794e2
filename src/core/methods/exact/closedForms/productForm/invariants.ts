import { areEqual, type Sparse } from '../../../../numerics/integer/vector.ts';
import type { Layout } from './layout.ts';
import type { Routing } from './routing.ts';

/** One invariant for each basic holder, by which it is keyed. */
export interface Invariants {
  /** By holder, what one of its tokens counts in each invariant. Empty for a holder that is unbounded. */
  weights: Map<number, Sparse>;
  totals: Sparse;
  /** By group, what each of its bags counts. */
  ofGroup: Sparse[];
}

function substitute(bag: Iterable<[number, number]>, meaningOf: (place: number) => Sparse | undefined): Sparse {
  const total = new Map<number, number>();
  for (const [place, count] of bag) {
    for (const [part, weight] of meaningOf(place) ?? [[place, 1]])
      total.set(part, (total.get(part) ?? 0) + count * weight);
  }
  return total;
}

/**
 * Invariants that provably characterise the reachable markings, if it finds them. The bags of a group can be turned into
 * one another, so a token that is a bag by itself can be traded for another bag, and its holder eliminated. If that
 * makes all bags of each group equal, every marking can be turned into the one that has only basic tokens, and back.
 */
export function characterisingInvariants(layout: Layout, { bags, groups }: Routing): Invariants | undefined {
  const { marking } = layout.net;
  const weights = new Map<number, Sparse>(layout.holders.map((holder) => [holder, new Map([[holder, 1]])]));
  const inBasics = (bag: Sparse) => substitute(bag, (place) => weights.get(place));
  const reduced = (group: number[]) =>
    group.filter((bag) => !bags[bag].vanishing).map((bag) => inBasics(bags[bag].tokens));
  const tradeIn = (group: number[]) => {
    const sides = reduced(group);
    const singles = sides.flatMap((side) => (side.size === 1 && [...side.values()][0] === 1 ? [...side.keys()] : []));
    // Keeping the marked places makes the invariants read as the user thinks of them.
    for (const holder of singles.sort((a, b) => marking[a] - marking[b])) {
      const worth = sides.find((side) => !side.has(holder));
      if (!worth) continue;
      for (const [other, own] of weights) {
        if (own.has(holder))
          weights.set(
            other,
            substitute(own, (place) => (place === holder ? worth : undefined)),
          );
      }
      return true;
    }
    return false;
  };
  for (let traded = true; traded; ) {
    traded = false;
    for (const group of groups) while (tradeIn(group)) traded = true;
  }

  const sides = groups.map(reduced);
  if (!sides.every(([first, ...others]) => others.every((other) => areEqual(first, other)))) return undefined;
  const ofGroup = sides.map(([first]) => first);
  const ofRouted = (router: number) =>
    ofGroup[groups.findIndex((group) => group.some((bag) => areEqual(bags[bag].tokens, new Map([[router, 1]]))))];
  const totals = substitute(layout.bagOf(marking.entries()), (place) => weights.get(place) ?? ofRouted(place));
  return { weights, totals, ofGroup };
}

/** The most tokens that the holder can have. */
export function boundOf({ weights, totals }: Invariants, holder: number): number {
  return Math.min(
    ...Array.from(weights.get(holder) ?? [], ([key, weight]) => Math.floor((totals.get(key) ?? 0) / weight)),
  );
}
