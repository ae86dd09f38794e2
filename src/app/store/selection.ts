import { create } from 'zustand';

export interface Selection {
  /** Names of places and transitions. */
  nodes: ReadonlySet<string>;
  /** Keys from `arcKey`. */
  arcs: ReadonlySet<string>;
  /** Indices into the net's notes. */
  notes: ReadonlySet<number>;
}

export const useSelection = create<Selection>(() => ({ nodes: new Set(), arcs: new Set(), notes: new Set() }));

/** Replaces the selection; with no argument, clears it. */
export function select(items: { nodes?: Iterable<string>; arcs?: Iterable<string>; notes?: Iterable<number> } = {}) {
  useSelection.setState({ nodes: new Set(items.nodes), arcs: new Set(items.arcs), notes: new Set(items.notes) });
}
