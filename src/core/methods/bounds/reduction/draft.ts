import { freshName } from '../../../net/edits/names.ts';
import { emptyNet, type Net, plainArc, type Transition } from '../../../net/schema.ts';
import { placesOf } from '../../../structure/ptNet.ts';
import type { Basis } from '../basis.ts';

interface Spot {
  x?: number;
  y?: number;
}

export interface DraftPlace extends Spot {
  name: string;
  tokens: number;
  producers: Set<DraftTransition>;
  consumers: Set<DraftTransition>;
}

export interface DraftTransition extends Spot {
  name: string;
  mean: number;
  visits: number;
  /** At most its liveness bound, so it stands for that in theorem 4.2. */
  servers: number;
  /** Of a transition in conflict, which no rule touches: its weight, or its rate in a race. */
  share?: number;
  /** Every circuit passes it. */
  isHub?: boolean;
  inputs: Set<DraftPlace>;
  outputs: Set<DraftPlace>;
}

/** The centre of those that are drawn, moved by an offset. */
export function spotAmong(nodes: Iterable<Spot>, offset = 0): Spot {
  const drawn = [...nodes].flatMap(({ x, y }) => (x === undefined || y === undefined ? [] : [{ x, y }]));
  const centre = (axis: 'x' | 'y') => drawn.reduce((sum, spot) => sum + spot[axis], 0) / drawn.length + offset;
  return drawn.length ? { x: centre('x'), y: centre('y') } : {};
}

/** How far a new node is set from those that it comes from. */
export const ASIDE = 40;

const byName = (a: { name: string }, b: { name: string }) => (a.name < b.name ? -1 : 1);

/** An ordinary net while it is being reduced. Nodes are in order of name, so the order of the file changes nothing. */
export class Draft {
  readonly places = new Set<DraftPlace>();
  readonly transitions = new Set<DraftTransition>();
  private readonly names = new Set<string>();

  constructor({ net, model, visits, livenessBounds }: Basis, marking: readonly number[]) {
    const rivals = new Set(net.choices.filter(({ length }) => length > 1).flat());
    const nodes: DraftTransition[] = [];
    for (const { name, t } of net.transitions.map((name, t) => ({ name, t })).sort(byName)) {
      const timing = { mean: net.means[t], visits: visits[t], servers: livenessBounds[t] };
      const share = rivals.has(t) ? net.weights[t] : undefined;
      nodes[t] = this.addTransition({ name, ...timing, share, ...spotAmong([model.net.transitions[t]]) });
    }
    for (const { name, p, producers, consumers } of placesOf(net)
      .map((place, p) => ({ ...place, p }))
      .sort(byName)) {
      const [from, to] = [producers, consumers].map((arcs) => [...arcs.keys()].map((t) => nodes[t]));
      const { role } = net.origins[p];
      if (!to.length || (role === 'servers' && net.pre[[...consumers.keys()][0]].size > 1)) continue;
      const spot = spotAmong(model.net.places.slice(p, p + 1));
      this.addPlace({ name, tokens: marking[p], ...spot }, from, to);
    }
    // What stands for a capacity or a phase of a firing is drawn beside its neighbours.
    for (const t of this.transitions) if (t.x === undefined) Object.assign(t, spotAmong(t.inputs, ASIDE));
    for (const p of this.places) {
      if (p.x === undefined) Object.assign(p, spotAmong([...p.producers, ...p.consumers], ASIDE));
    }
  }

  /** Theorem 4.2. */
  get longestCycle(): number {
    return [...this.transitions].reduce((sum, transition) => sum + timeOf(transition), 0);
  }

  get size(): number {
    return this.places.size + this.transitions.size;
  }

  addTransition(fields: Omit<DraftTransition, 'inputs' | 'outputs'>): DraftTransition {
    const arcs = { inputs: new Set<DraftPlace>(), outputs: new Set<DraftPlace>() };
    const transition = { ...fields, name: this.claim(fields.name), ...arcs };
    this.transitions.add(transition);
    return transition;
  }

  addPlace(fields: Omit<DraftPlace, 'producers' | 'consumers'>, from: DraftTransition[], to: DraftTransition[]) {
    const place = { ...fields, name: this.claim(fields.name), producers: new Set(from), consumers: new Set(to) };
    for (const transition of from) transition.outputs.add(place);
    for (const transition of to) transition.inputs.add(place);
    this.places.add(place);
    return place;
  }

  connect(inputs: Iterable<DraftPlace>, transition: DraftTransition, outputs: Iterable<DraftPlace>): void {
    for (const place of inputs) {
      place.consumers.add(transition);
      transition.inputs.add(place);
    }
    for (const place of outputs) {
      place.producers.add(transition);
      transition.outputs.add(place);
    }
  }

  removePlace(place: DraftPlace): void {
    for (const transition of place.producers) transition.outputs.delete(place);
    for (const transition of place.consumers) transition.inputs.delete(place);
    this.places.delete(place);
  }

  removeTransition(transition: DraftTransition): void {
    for (const place of transition.inputs) place.consumers.delete(transition);
    for (const place of transition.outputs) place.producers.delete(transition);
    this.transitions.delete(transition);
  }

  toNet(): Net {
    const transitions = [...this.transitions].map(
      ({ name, mean, servers, share, x, y }): Transition => ({
        name,
        ...(mean > 0
          ? { delay: { type: 'exponential', rate: share ?? 1 / mean }, servers, weight: 1 }
          : { delay: { type: 'immediate' }, servers: 1, weight: share ?? 1 }),
        priority: 1,
        memory: 'enabling',
        x,
        y,
      }),
    );
    const arcs = [...this.places].flatMap(({ name, producers, consumers }) => [
      ...[...producers].map((t) => plainArc(t.name, name)),
      ...[...consumers].map((t) => plainArc(name, t.name)),
    ]);
    const places = [...this.places].map(({ name, tokens, x, y }) => ({ name, tokens, x, y }));
    return { ...emptyNet(), places, transitions, arcs };
  }

  private claim(wanted: string): string {
    const name = freshName(this.names, wanted);
    this.names.add(name);
    return name;
  }
}

/** Its term in theorem 4.2. */
export const timeOf = ({ visits, mean, servers }: DraftTransition) => (visits * mean) / servers;

export const only = <Item>(items: Set<Item>): Item | undefined => (items.size === 1 ? [...items][0] : undefined);

/** The ends of a place with one producer and one consumer. */
export function endsOf({ producers, consumers }: DraftPlace) {
  const [from, to] = [only(producers), only(consumers)];
  return from && to && { from, to };
}
