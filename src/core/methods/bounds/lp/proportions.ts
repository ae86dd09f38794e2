import type { Constraint } from '../../../numerics/lp/certified.ts';

/** Variables that equations of two terms keep in proportion need one linear program between them, for their leader. */
export function proportions(constraints: readonly Constraint[]) {
  const neighbours = new Map<number, { variable: number; ratio: number; by: number }[]>();
  constraints.forEach(({ terms, lower, upper }, by) => {
    if (terms.length !== 2 || lower !== 0 || upper !== 0 || terms[0][1] * terms[1][1] > 0) return;
    for (const [[from, a], [variable, b]] of [terms, terms.toReversed()]) {
      const link = { variable, ratio: -a / b, by };
      if (!neighbours.get(from)?.push(link)) neighbours.set(from, [link]);
    }
  });
  const found = new Map<number, { leader: number; ratio: number; by?: number; from?: number }>();

  const leaderOf = (variable: number) => {
    const known = found.get(variable);
    if (known) return known;
    const reached = new Map([[variable, 1]]);
    found.set(variable, { leader: variable, ratio: 1 });
    for (const [from, ratio] of reached) {
      for (const link of neighbours.get(from) ?? []) {
        if (reached.has(link.variable)) continue;
        reached.set(link.variable, ratio * link.ratio);
        found.set(link.variable, { leader: variable, ratio: ratio * link.ratio, by: link.by, from });
      }
    }
    return { leader: variable, ratio: 1 };
  };
  /** The equations that lead from a variable to its leader. */
  const links = (variable: number): number[] => {
    const path: number[] = [];
    for (let at = found.get(variable); at?.by !== undefined; at = found.get(at.from ?? -1)) path.push(at.by);
    return path;
  };
  return { leaderOf, links };
}
