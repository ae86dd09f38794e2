import { current, isDraft } from 'immer';
import type { Net, Point } from '../schema.ts';
import type { Items } from './items.ts';

/** An arc's bends go along when both its ends do. */
export function moveItems(draft: Net, { nodes, notes }: Items, by: Point): void {
  const shift = (point: Partial<Point>) => {
    point.x = (point.x ?? 0) + by.x;
    point.y = (point.y ?? 0) + by.y;
  };
  // Searching the draft itself would wrap every node of a large net in a proxy, on each step of a drag.
  const net = isDraft(draft) ? current(draft) : draft;
  for (const list of ['places', 'transitions'] as const) {
    for (const [index, { name }] of net[list].entries()) if (nodes.has(name)) shift(draft[list][index]);
  }
  for (const [index, { from, to, points }] of net.arcs.entries()) {
    if (points.length && nodes.has(from) && nodes.has(to)) draft.arcs[index].points.forEach(shift);
  }
  for (const index of notes) if (draft.notes[index]) shift(draft.notes[index]);
}
