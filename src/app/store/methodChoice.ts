import { create } from 'zustand';
import type { Asked } from '../../core/methods/solve.ts';

interface MethodChoice {
  /** The method of Results and of all studies. Absent while the choice is automatic. */
  method?: string;
  /** By decomposition, the cut that the user picked. */
  cuts: Partial<Record<string, string[]>>;
  seed?: number;
  precision?: number;
}

export const AUTOMATIC: MethodChoice = { cuts: {} };

/** Holds until another net is opened. */
export const useMethodChoice = create<MethodChoice>(() => AUTOMATIC);

export const chooseMethod = (method: string | undefined) => useMethodChoice.setState({ method });

/** What the user has settled for one method, or for the automatic choice. */
export function settingsFor(method: string | undefined): Asked {
  const { cuts, seed, precision } = useMethodChoice.getState();
  const maySimulate = method === undefined || method === 'simulation';
  return { method, cut: method === undefined ? undefined : cuts[method], ...(maySimulate && { seed, precision }) };
}
