import type { Delay, Net, Place, Point, Transition } from '../schema.ts';
import { freshName, namesOf } from './names.ts';

export type NetNode = Place | Transition;

export const isTransition = (node: NetNode): node is Transition => 'delay' in node;

export const isPlaced = ({ x, y }: NetNode) => x !== undefined && y !== undefined;
export const allNodes = (net: Net): NetNode[] => [...net.places, ...net.transitions];

export function findNode(net: Net, name: string): NetNode | undefined {
  const named = (node: NetNode) => node.name === name;
  return net.places.find(named) ?? net.transitions.find(named);
}

/** Returns the new place's name. */
export function addPlace(draft: Net, { x, y }: Point): string {
  const name = freshName(namesOf(draft, 'node'), 'p1');
  draft.places.push({ name, tokens: 0, x, y });
  return name;
}

/** Returns the new transition's name. */
export function addTransition(draft: Net, { x, y }: Point, delay: Delay = { type: 'exponential', rate: 1 }): string {
  const name = freshName(namesOf(draft, 'node'), 't1');
  draft.transitions.push({ name, delay, servers: 1, weight: 1, priority: 1, memory: 'enabling', x, y });
  return name;
}

/** A count that is an expression is left alone: it is the parameter that the user means to vary. */
export function addTokens(draft: Net, names: ReadonlySet<string>, count: number): void {
  for (const place of draft.places) {
    const tokens = Number(place.tokens);
    if (names.has(place.name) && Number.isFinite(tokens)) place.tokens = Math.max(0, tokens + count);
  }
}
