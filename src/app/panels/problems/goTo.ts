import type { ItemList } from '../../../core/net/edits/items.ts';
import { select } from '../../store/selection.ts';

/** Selects the items, which opens their properties, and brings these nodes into view. */
export function goTo(items: ItemList, _nodes: string[]): void {
  select(items);
}
