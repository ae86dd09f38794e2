import type { Solution } from '../../../core/methods/solution.ts';
import type { Arc } from '../../../core/net/schema.ts';
import { formatForLabel } from '../../../core/output/estimateText.ts';
import { type Shading, shadingOf } from '../../../core/output/shading.ts';
import { compiledOf } from '../../store/compiled.ts';
import { currentNet } from '../../store/document.ts';
import { usePainting } from '../../store/painting.ts';
import { useResults } from '../../store/results.ts';
import { useView } from '../../store/view.ts';

/** Reads something small from the solution, unless the layer of results is off. A study's painting comes first. */
export function useShown<Value>(read: (solution: Solution) => Value): Value | undefined {
  const shown = useView((view) => view.showResults && !view.concealed);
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
    return estimate && formatForLabel(estimate, kind);
  });
}

const shadings = new WeakMap<Solution, Shading>();

export function shading(solution: Solution): Shading {
  const known = shadings.get(solution) ?? shadingOf(solution, compiledOf(currentNet()).model);
  shadings.set(solution, known);
  return known;
}

export const useTint = (name: string) => useShown((solution) => shading(solution).tint(name));
export const useFlowShare = (arc: Arc) => useShown((solution) => shading(solution).flowShare(arc));
