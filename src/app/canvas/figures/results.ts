import type { Estimate, Solution } from '../../../core/methods/solution.ts';
import type { Arc } from '../../../core/net/schema.ts';
import { compiledOf } from '../../store/compiled.ts';
import { currentNet } from '../../store/document.ts';
import { usePainting } from '../../store/painting.ts';
import { useResults } from '../../store/results.ts';
import { useView } from '../../store/view.ts';
import { formatEstimate } from '../../ui/numbers/estimates.ts';

/** Shares are rounded, so that a small change in the results redraws few figures. */
const SHADES = 24;

/** Reads something small from the solution, unless the layer of results is off. A study's painting comes first. */
export function useShown<Value>(read: (solution: Solution) => Value): Value | undefined {
  const shown = useView((view) => view.showResults);
  const { painting } = usePainting();
  return useResults((results) => {
    const solution = painting ? painting.solution : shown && results.solution;
    return solution ? read(solution) : undefined;
  });
}

/** What a study has to say of the node. */
export const useNote = (name: string) => usePainting(({ painting }) => painting?.notes?.get(name));

/** A place's mean tokens or a transition's throughput. */
export function useResultText(name: string): string | undefined {
  return useShown(({ places, transitions, kind }) => {
    const estimate = places.get(name) ?? transitions.get(name);
    return estimate && formatEstimate(estimate, kind)?.main;
  });
}

const sizeOf = ({ value, lower, upper }: Estimate = {}) => value ?? ((lower ?? NaN) + (upper ?? NaN)) / 2;

interface Scale {
  mostTokens: number;
  greatestFlow: number;
  /** Tokens per unit of time, by the names of an arc's source and then its target. */
  flows: Map<string, Map<string, number>>;
}

const scales = new WeakMap<Solution, Scale>();

function measure(solution: Solution): Scale {
  const { places = [], transitions = [] } = compiledOf(currentNet()).model ?? {};
  const flows: Scale['flows'] = new Map();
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
  return { flows, greatestFlow, mostTokens: means.reduce((a, b) => Math.max(a, b), 1) };
}

function scaleOf(solution: Solution): Scale {
  const scale = scales.get(solution) ?? measure(solution);
  scales.set(solution, scale);
  return scale;
}

const shade = (share: number) => (Number.isNaN(share) ? undefined : Math.round(Math.min(share, 1) * SHADES) / SHADES);

/** From 0 for an empty place to 1 for the fullest. The root keeps light loads visible beside a large population. */
export function useTint(name: string): number | undefined {
  return useShown((solution) => shade(Math.sqrt(sizeOf(solution.places.get(name)) / scaleOf(solution).mostTokens)));
}

/** The arc's flow as a share of the greatest. */
export function useFlowShare({ from, to, type }: Arc): number | undefined {
  return useShown((solution) => {
    const { flows, greatestFlow } = scaleOf(solution);
    return type === 'inhibitor' ? undefined : shade((flows.get(from)?.get(to) ?? NaN) / (greatestFlow || 1));
  });
}
