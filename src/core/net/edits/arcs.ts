import { centreOf } from '../geometry/outline.ts';
import { midpoint, plus } from '../geometry/plane.ts';
import { type Arc, arcKey, type Net, type Point } from '../schema.ts';
import { findNode, isTransition } from './nodes.ts';

type ArcEnds = Pick<Arc, 'from' | 'to' | 'type'>;

export function findArc(net: Net, key: string): Arc | undefined {
  return net.arcs.find((arc) => arcKey(arc) === key);
}

/** Why there can be no such arc; undefined when there can. */
export function arcObjection(net: Net, { from, to, type }: ArcEnds): string | undefined {
  const source = findNode(net, from);
  const target = findNode(net, to);
  if (!source || !target) return `No place or transition is named ${source ? to : from}.`;
  if (type === 'inhibitor' && isTransition(source)) return 'An inhibitor arc must start at a place.';
  if (isTransition(source) !== isTransition(target)) return undefined;
  return `An arc cannot join two ${isTransition(source) ? 'transitions' : 'places'}.`;
}

/** Returns the arc's key, or undefined when it makes no sense. A second equal arc raises the multiplicity. */
export function connect(draft: Net, from: string, to: string, type: Arc['type'] = 'normal'): string | undefined {
  if (arcObjection(draft, { from, to, type })) return undefined;
  const key = arcKey({ from, to, type });
  if (findArc(draft, key)) addMultiplicity(draft, new Set([key]), 1);
  else draft.arcs.push({ from, to, type, multiplicity: 1, points: [] });
  return key;
}

/** Stops at 1, since an arc of multiplicity 0 is better removed. */
export function addMultiplicity(draft: Net, keys: ReadonlySet<string>, count: number): void {
  for (const arc of draft.arcs) {
    if (!keys.has(arcKey(arc))) continue;
    const multiplicity = Number(arc.multiplicity);
    if (Number.isFinite(multiplicity)) arc.multiplicity = Math.max(1, multiplicity + count);
    else if (count > 0) arc.multiplicity = `(${arc.multiplicity}) + ${count}`;
  }
}

/** Moves the bends of these arcs, and gives a straight one its first. */
export function bendArcs(draft: Net, keys: ReadonlySet<string>, by: Point): void {
  for (const arc of draft.arcs) {
    if (!keys.has(arcKey(arc))) continue;
    const [from, to] = [arc.from, arc.to].map((name) => findNode(draft, name));
    const bends = arc.points.length || !from || !to ? arc.points : [midpoint(centreOf(from), centreOf(to))];
    arc.points = bends.map((bend) => plus(bend, by));
  }
}
