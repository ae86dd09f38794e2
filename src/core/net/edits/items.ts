import { arcKey, type Net } from '../schema.ts';
import { allNodes } from './nodes.ts';

/** Some of a net's drawn things. */
export interface Items {
  /** Names of places and transitions. */
  nodes: ReadonlySet<string>;
  /** Keys from `arcKey`. */
  arcs: ReadonlySet<string>;
  /** Indices into the net's notes. */
  notes: ReadonlySet<number>;
}

export interface ItemList {
  nodes?: Iterable<string>;
  arcs?: Iterable<string>;
  notes?: Iterable<number>;
}

export function toItems({ nodes, arcs, notes }: ItemList = {}): Items {
  return { nodes: new Set(nodes), arcs: new Set(arcs), notes: new Set(notes) };
}

export function allItems(net: Net): Items {
  const nodes = allNodes(net).map(({ name }) => name);
  return toItems({ nodes, arcs: net.arcs.map(arcKey), notes: net.notes.keys() });
}

export const countItems = ({ nodes, arcs, notes }: Items) => nodes.size + arcs.size + notes.size;

/** A node takes its arcs with it. Expressions that name it stay as they are, and are reported as problems. */
export function removeItems(draft: Net, list: ItemList): void {
  const { nodes, arcs, notes } = toItems(list);
  removeWhere(draft.places, ({ name }) => nodes.has(name));
  removeWhere(draft.transitions, ({ name }) => nodes.has(name));
  removeWhere(draft.arcs, (arc) => nodes.has(arc.from) || nodes.has(arc.to) || arcs.has(arcKey(arc)));
  removeWhere(draft.notes, (_, index) => notes.has(index));
}

/** Leaves a list untouched when nothing goes, so that it keeps its identity. */
function removeWhere<Item>(list: Item[], goes: (item: Item, index: number) => boolean): void {
  const kept = list.filter((item, index) => !goes(item, index));
  if (kept.length < list.length) list.splice(0, list.length, ...kept);
}
