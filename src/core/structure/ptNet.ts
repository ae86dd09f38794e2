import type { Model, ModelArc } from '../net/model.ts';
import { type Sparse, subtract, transpose } from '../numerics/integer/vector.ts';

/** A marked place/transition net. It is plain data: it can cross to a worker, and any code can build one. */
export interface PtNet {
  places: readonly string[];
  transitions: readonly string[];
  /** By transition: the tokens that it takes from each place. */
  pre: readonly Sparse[];
  /** By transition: the tokens that it gives to each place. */
  post: readonly Sparse[];
  marking: readonly number[];
}

/** A place seen from its own side, by transition. */
export interface PtPlace {
  name: string;
  tokens: number;
  consumers: Sparse;
  producers: Sparse;
}

/**
 * The net under a model, without timing, inhibitor arcs, guards, priorities and capacities. An arc that reads the
 * marking counts as 1. `extensionsOf` tells what was left out.
 */
export function ptNetOf({ places, transitions }: Model): PtNet {
  return {
    places: places.map(({ name }) => name),
    transitions: transitions.map(({ name }) => name),
    pre: transitions.map(({ inputs }) => weightsOf(inputs)),
    post: transitions.map(({ outputs }) => weightsOf(outputs)),
    marking: places.map(({ tokens }) => tokens),
  };
}

export function weightsOf(arcs: readonly ModelArc[]): Sparse {
  const weights = new Map<number, number>();
  for (const { place, multiplicity } of arcs) {
    if (multiplicity.constant !== 0) weights.set(place, (weights.get(place) ?? 0) + (multiplicity.constant ?? 1));
  }
  return weights;
}

/** C = Post − Pre, by transition. */
export function incidence({ pre, post }: PtNet): Sparse[] {
  return post.map((given, t) => subtract(given, pre[t]));
}

/** C by place. */
export function incidenceRows(net: PtNet): Sparse[] {
  return transpose(incidence(net), net.places.length);
}

export function placesOf({ places, pre, post, marking }: PtNet): PtPlace[] {
  const consumers = transpose(pre, places.length);
  const producers = transpose(post, places.length);
  return places.map((name, p) => ({ name, tokens: marking[p], consumers: consumers[p], producers: producers[p] }));
}

/** The same transitions with other places: filter or extend `placesOf(net)` to remove or add some. */
export function withPlaces({ transitions }: PtNet, places: readonly PtPlace[]): PtNet {
  const side = (arcs: 'consumers' | 'producers') =>
    transpose(
      places.map((place) => place[arcs]),
      transitions.length,
    );
  return {
    places: places.map(({ name }) => name),
    transitions,
    pre: side('consumers'),
    post: side('producers'),
    marking: places.map(({ tokens }) => tokens),
  };
}

export function namesAt(names: readonly string[], indices: Iterable<number>): string[] {
  return Array.from(indices, (index) => names[index]);
}
