import { findComponents, membersOf } from '../numerics/components.ts';
import { areEqual, type Sparse } from '../numerics/integer/vector.ts';
import { GraphBuilder } from '../numerics/sparse.ts';
import type { Task } from '../task.ts';
import { type PtNet, placesOf } from './ptNet.ts';

export interface Subnet {
  places: number[];
  transitions: number[];
}

/** Strongly connected components; no arc leads from one to an earlier one. */
export async function strongComponents(net: PtNet, task: Task): Promise<Subnet[]> {
  const count = net.places.length;
  const graph = new GraphBuilder();
  const successors = [
    ...placesOf(net).map(({ consumers }) => [...consumers.keys()].map((t) => count + t)),
    ...net.post.map((given) => [...given.keys()]),
  ];
  for (const targets of successors) {
    for (const target of targets) graph.add(target, 0);
    graph.endRow();
  }
  const components = await findComponents(graph, task);
  return Array.from({ length: components.count }, (_, c) => {
    const nodes = [...membersOf(components, components.count - 1 - c)];
    return {
      places: nodes.filter((n) => n < count),
      transitions: nodes.filter((n) => n >= count).map((n) => n - count),
    };
  });
}

/** Groups transitions that are linked, directly or through others, by a place that both touch. */
function linkedBy(touched: readonly Sparse[]): Subnet[] {
  const users = new Map<number, number[]>();
  touched.forEach((places, t) => {
    for (const p of places.keys()) users.get(p)?.push(t) ?? users.set(p, [t]);
  });
  const seen = new Set<number>();
  const groups: Subnet[] = [];
  for (const first of touched.keys()) {
    if (seen.has(first)) continue;
    const transitions = new Set([first]);
    const places = new Set<number>();
    for (const t of transitions) {
      seen.add(t);
      for (const p of touched[t].keys()) {
        if (!places.has(p)) for (const other of users.get(p) ?? []) transitions.add(other);
        places.add(p);
      }
    }
    groups.push({ places: [...places].sort(ascending), transitions: [...transitions].sort(ascending) });
  }
  return groups;
}

export const ascending = (a: number, b: number) => a - b;

export function haveEqualInputs({ pre }: PtNet, transitions: Iterable<number>): boolean {
  const [first, ...others] = transitions;
  return others.every((t) => areEqual(pre[t], pre[first]));
}

/** The coupled conflict sets, or clusters, with their input places. Every transition is in one, perhaps alone. */
export function conflictSets(net: PtNet): (Subnet & { isEqual: boolean })[] {
  return linkedBy(net.pre).map((set) => ({ ...set, isEqual: haveEqualInputs(net, set.transitions) }));
}

/** The pieces of the net that no arc joins. A place without arcs is in none. */
export function connectedParts({ pre, post }: PtNet): Subnet[] {
  return linkedBy(pre.map((taken, t) => new Map([...taken, ...post[t]])));
}
