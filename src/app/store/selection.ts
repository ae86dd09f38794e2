import { create } from 'zustand';
import { allItems, countItems, type ItemList, type Items, toItems } from '../../core/net/edits/items.ts';
import { renameNode } from '../../core/net/edits/rename.ts';
import { arcKey } from '../../core/net/schema.ts';
import { currentNet, edit, useDocument } from './document.ts';

export type Selection = Items;

export const useSelection = create<Selection>(() => toItems());

/** Replaces the selection; with no argument, clears it. */
export function select(items?: ItemList): void {
  useSelection.setState(toItems(items));
}

export const hasSelection = () => countItems(useSelection.getState()) > 0;

/** Renames a place or transition as one undo step. What was selected stays selected. */
export function renameSelected(old: string, name: string): void {
  const { nodes, arcs, notes } = useSelection.getState();
  const before = currentNet();
  edit((draft) => renameNode(draft, old, name));
  const net = currentNet();
  if (net === before) return;
  select({
    nodes: [...nodes].map((node) => (node === old ? name : node)),
    arcs: net.arcs.filter((_, index) => arcs.has(arcKey(before.arcs[index]))).map(arcKey),
    notes,
  });
}

// Undo, removal and opening may take away what is selected.
useDocument.subscribe(({ net, opening, beforeGesture }, previous) => {
  if (!hasSelection() || (beforeGesture && previous.beforeGesture)) return;
  if (opening !== previous.opening) return select();
  const selection = useSelection.getState();
  const present = allItems(net);
  const kept = toItems({
    nodes: [...selection.nodes].filter((name) => present.nodes.has(name)),
    arcs: [...selection.arcs].filter((key) => present.arcs.has(key)),
    notes: [...selection.notes].filter((index) => present.notes.has(index)),
  });
  if (countItems(kept) < countItems(selection)) select(kept);
});
