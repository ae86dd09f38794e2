import { initialMarking, type Marking, type Model } from '../../../../net/model.ts';
import { type Objection, objectionBy } from '../../../../net/objection.ts';
import type { Sparse } from '../../../../numerics/integer/vector.ts';
import { incidenceRows, namesAt, type PtNet, placesOf, ptNetOf } from '../../../../structure/ptNet.ts';

/** A queue whose servers are drawn: `start` takes a customer and an idle server at once, and a service frees that. */
export interface Station {
  queue: number;
  idle: number;
  busy: number;
  servers: number;
  start: number;
  services: number[];
}

/**
 * A net seen as the places in which tokens spend time, its holders. A station is one holder, known by its queue.
 * A place whose tokens never change is left out, and a router passes each token on at once.
 */
export class Layout {
  readonly net: PtNet;
  readonly stations: Station[];
  readonly holders: number[];
  /** By place, the immediate transitions that choose where its tokens go. */
  readonly routers = new Map<number, number[]>();
  readonly objections: Objection[];
  private readonly fixed: Set<number>;

  constructor(readonly model: Model) {
    const net = ptNetOf(model);
    const places = placesOf(net);
    const all = [...net.transitions.keys()];
    this.net = net;
    this.fixed = new Set(incidenceRows(net).flatMap((row, place) => (row.size ? [] : place)));
    this.stations = all.flatMap((t) => this.stationStartedBy(t) ?? []);
    const choosers = all.filter((t) => this.isImmediate(t) && !this.stations.some(({ start }) => start === t));
    const unfree = choosers.filter((t) => {
      const [[place, weight] = [], ...others] = this.moving(net.pre[t]);
      if (place === undefined || weight !== 1 || others.length) return true;
      const rivals = [...places[place].consumers.keys()];
      const top = Math.max(...rivals.map((rival) => model.transitions[rival].priority));
      this.routers.set(
        place,
        rivals.filter((rival) => model.transitions[rival].priority === top),
      );
      return !rivals.every((rival) => this.isImmediate(rival));
    });
    this.holders = [...places.keys()].filter((place) => this.holderOf(place) === place);
    const starved = all.filter((t) =>
      [...net.pre[t]].some(([place, weight]) => this.fixed.has(place) && net.marking[place] < weight),
    );
    this.objections = [
      ...objectionBy(
        'Immediate, but neither a free choice of route nor the start of a service',
        namesAt(net.transitions, unfree),
      ),
      ...objectionBy('Never enabled', namesAt(net.transitions, starved)),
    ];
  }

  isImmediate(t: number): boolean {
    return this.model.transitions[t].delay.type === 'immediate';
  }

  /** The holder whose count settles this place's tokens; undefined where they are the same whenever time passes. */
  holderOf(place: number): number | undefined {
    if (this.fixed.has(place) || this.routers.has(place)) return undefined;
    return this.stations.find(({ idle, busy }) => place === idle || place === busy)?.queue ?? place;
  }

  /** Tokens by holder and router. */
  bagOf(tokens: Iterable<readonly [number, number]>): Sparse {
    const bag = new Map<number, number>();
    for (const [place, count] of tokens) {
      if (!count || this.fixed.has(place) || this.stations.some(({ idle }) => idle === place)) continue;
      const key = this.holderOf(place) ?? place;
      bag.set(key, (bag.get(key) ?? 0) + count);
    }
    return bag;
  }

  /** The tangible marking with these counts by holder. */
  markingOf(counts: Sparse): Marking {
    const marking = initialMarking(this.model).map((tokens, place) => (this.fixed.has(place) ? tokens : 0));
    for (const holder of this.holders) this.setCount(marking, holder, counts.get(holder) ?? 0);
    return marking;
  }

  setCount(marking: Marking, holder: number, count: number): void {
    marking[holder] = count;
    for (const { queue, idle, busy, servers } of this.stations) {
      if (queue !== holder) continue;
      marking[busy] = Math.min(count, servers);
      marking[idle] = servers - marking[busy];
      marking[queue] = count - marking[busy];
    }
  }

  private moving(arcs: Sparse): [number, number][] {
    return [...arcs].filter(([place]) => !this.fixed.has(place));
  }

  private stationStartedBy(start: number): Station | undefined {
    const { pre, post, marking } = this.net;
    const [taken, given] = [this.moving(pre[start]), this.moving(post[start])];
    if (!this.isImmediate(start) || taken.length !== 2 || given.length !== 1) return undefined;
    const places = placesOf(this.net);
    const [[busy]] = given;
    const services = [...places[busy].consumers.keys()];
    const isPrivate =
      [...taken, ...given].every(([, weight]) => weight === 1) &&
      taken.every(([place]) => place !== busy && places[place].consumers.size === 1) &&
      places[busy].producers.size === 1 &&
      services.every((t) => !this.isImmediate(t) && this.moving(pre[t]).length === 1 && pre[t].get(busy) === 1);
    const at = taken.findIndex(([place]) => {
      const { producers } = places[place];
      return producers.size === services.length && services.every((t) => producers.get(t) === 1);
    });
    if (!isPrivate || at < 0 || !services.length) return undefined;
    const [[idle], [queue]] = [taken[at], taken[1 - at]];
    const servers = marking[idle] + marking[busy];
    return servers ? { queue, idle, busy, servers, start, services } : undefined;
  }
}
