import type { ItemList } from '../../../core/net/edits/items.ts';
import { findNode } from '../../../core/net/edits/nodes.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import { reveal } from '../../canvas/viewport.ts';
import { currentNet } from '../../store/document.ts';
import { select } from '../../store/selection.ts';

/** Brings the first of the nodes into view and selects them, or `items` in their place. That opens their properties. */
export function goTo(nodes: string[], items: ItemList = { nodes }): void {
  select(items);
  bringIntoView(nodes[0]);
}

export function bringIntoView(name: string): void {
  const node = findNode(currentNet(), name);
  if (node) reveal(centreOf(node));
}
