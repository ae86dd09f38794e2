import type { Estimate, Solution } from '../methods/solution.ts';
import type { Model } from '../net/model.ts';
import type { Arc } from '../net/schema.ts';

/** Shares are rounded, so that a small change in the results redraws few figures. */
const SHADES = 24;

const sizeOf = ({ value, lower, upper }: Estimate = {}) => value ?? ((lower ?? NaN) + (upper ?? NaN)) / 2;

const shade = (share: number) => (Number.isNaN(share) ? undefined : Math.round(Math.min(share, 1) * SHADES) / SHADES);

/** How strongly results are drawn on a net. */
export interface Shading {
  /** From 0 for an empty place to 1 for the fullest. The root keeps light loads visible beside a large population. */
  tint(place: string): number | undefined;
  /** The arc's flow as a share of the greatest. */
  flowShare(arc: Arc): number | undefined;
}

export function shadingOf(solution: Solution, model: Model | undefined): Shading {
  const { places = [], transitions = [] } = model ?? {};
  /** Tokens per unit of time, by the names of an arc's source and then its target. */
  const flows = new Map<string, Map<string, number>>();
  let greatestFlow = 0;
  const record = (from: string, to: string, flow: number) => {
    flows.set(from, (flows.get(from) ?? new Map()).set(to, flow));
    if (Number.isFinite(flow)) greatestFlow = Math.max(greatestFlow, flow);
  };
  for (const { name, inputs, outputs } of transitions) {
    // The flow along an arc whose multiplicity reads the marking does not follow from the throughput.
    const flow = (multiplicity = NaN) => multiplicity * sizeOf(solution.transitions.get(name));
    for (const { place, multiplicity } of inputs) record(places[place].name, name, flow(multiplicity.constant));
    for (const { place, multiplicity } of outputs) record(name, places[place].name, flow(multiplicity.constant));
  }
  const means = [...solution.places.values()].map(sizeOf).filter(Number.isFinite);
  const mostTokens = means.reduce((a, b) => Math.max(a, b), 1);
  return {
    tint: (place) => shade(Math.sqrt(sizeOf(solution.places.get(place)) / mostTokens)),
    flowShare: ({ from, to, type }) =>
      type === 'inhibitor' ? undefined : shade((flows.get(from)?.get(to) ?? NaN) / (greatestFlow || 1)),
  };
}
