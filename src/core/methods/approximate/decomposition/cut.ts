import { type Objection, objection } from '../../../net/objection.ts';
import { connectedParts } from '../../../structure/graph.ts';
import { namesAt, type PtNet } from '../../../structure/ptNet.ts';
import { listNames } from '../../../text.ts';
import type { Cut, Recognised } from './technique.ts';

export function cutAt(net: PtNet, places: number[]): Cut {
  const removed = new Set(places);
  const without = (side: PtNet['pre']) => side.map((arcs) => new Map([...arcs].filter(([p]) => !removed.has(p))));
  return { places, parts: connectedParts({ ...net, pre: without(net.pre), post: without(net.post) }) };
}

/** The places whose transitions are not all in one group. */
export function placesBetween(net: PtNet, groups: number[][]): number[] {
  const touched = groups.flatMap((group) => [
    ...new Set(group.flatMap((t) => [...net.pre[t].keys(), ...net.post[t].keys()])),
  ]);
  touched.sort((a, b) => a - b);
  return [...new Set(touched.filter((p, at) => p === touched[at + 1]))];
}

/** The cut at the named places, or why they are none (Pérez-Jiménez, definition 3.1). */
export function namedCut(net: PtNet, recognised: Recognised, names: string[]): Cut | Objection[] {
  const wanted = [...new Set(names)];
  const misfits = wanted.flatMap((name) => {
    const place = net.places.indexOf(name);
    if (net.transitions.includes(name))
      return objection(`A cut is made of places, and ${name} is a transition.`, [name]);
    if (place < 0) return objection(`The cut names ${name}, but no place has that name.`);
    if (recognised.candidates.includes(place)) return [];
    return objection(`The net cannot be cut at ${name}: ${recognised.whyNoCandidate(place)}.`, [name]);
  });
  if (misfits.length) return misfits;

  const places = wanted.map((name) => net.places.indexOf(name)).sort((a, b) => a - b);
  const cut = cutAt(net, places);
  if (cut.parts.length < 2) {
    const bypass = namesAt(net.places, bypassOf(net, places));
    const message = `Without ${listNames(wanted)} the net is still in one piece: the two sides of ${net.places[places[0]]} are also joined through ${listNames(bypass)}.`;
    return [objection(message, [...wanted, ...bypass])];
  }
  const groups = cut.parts.map(({ transitions }) => transitions);
  const between = placesBetween(net, groups);
  const idle = places.filter((p) => !between.includes(p)).map((p) => net.places[p]);
  const objections = [
    ...idle.map((name) => objection(`Both sides of ${name} are in the same part, so leave it out of the cut.`, [name])),
    ...(recognised.cutObjections?.(cut) ?? []),
  ];
  return objections.length ? objections : cut;
}

/** The places of a shortest way round the first place of the cut, along arcs or against them. */
function bypassOf({ pre, post }: PtNet, cut: number[]): number[] {
  const touched = pre.map((taken, t) => new Set([...taken.keys(), ...post[t].keys()]));
  const ways = new Map<number, number[]>();
  for (const t of pre.keys()) if (post[t].has(cut[0]) && !pre[t].has(cut[0])) ways.set(t, []);
  for (const [t, way] of ways) {
    if (pre[t].has(cut[0])) return way;
    for (const p of touched[t]) {
      if (cut.includes(p)) continue;
      for (const next of pre.keys()) if (touched[next].has(p) && !ways.has(next)) ways.set(next, [...way, p]);
    }
  }
  return [];
}
