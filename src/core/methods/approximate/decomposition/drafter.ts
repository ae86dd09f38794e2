import { freshName, namesOf } from '../../../net/edits/names.ts';
import { distance, GRID, plus, snap, times } from '../../../net/geometry/plane.ts';
import type { Model } from '../../../net/model.ts';
import type { Arc, Net, Place, Point, Transition } from '../../../net/schema.ts';
import { plainArc } from '../../../net/schema.ts';
import type { Subnet } from '../../../structure/graph.ts';

/** Some nodes and arcs of a net. */
export type Piece = Pick<Net, 'places' | 'transitions' | 'arcs'>;

type Node = Place | Transition;

const CLEARANCE = 3 * GRID;

export function joinPieces(...pieces: Partial<Piece>[]): Piece {
  return {
    places: pieces.flatMap(({ places = [] }) => places),
    transitions: pieces.flatMap(({ transitions = [] }) => transitions),
    arcs: pieces.flatMap(({ arcs = [] }) => arcs),
  };
}

export function arcBetween(from: Node, to: Node, multiplicity = 1): Arc {
  return plainArc(from.name, to.name, multiplicity);
}

const pointsOf = (nodes: Node[]): Point[] =>
  nodes.flatMap(({ x, y }) => (x === undefined || y === undefined ? [] : { x, y }));

/** Copies nodes of a net that is cut, and makes new ones whose names and positions are free. */
export class Drafter {
  private readonly names: Set<string>;
  private readonly occupied: Point[];

  constructor(
    readonly model: Model,
    readonly cut: ReadonlySet<number>,
  ) {
    this.names = namesOf(model.net, 'node');
    this.occupied = pointsOf([...model.net.places, ...model.net.transitions]);
  }

  /** These nodes as drawn, with the arcs among them and those to and from the cut. */
  copy(subnet: Subnet): Piece {
    const { net } = this.model;
    const places = subnet.places.map((p) => net.places[p]);
    const transitions = subnet.transitions.map((t) => net.transitions[t]);
    const ends = [...places, ...transitions, ...Array.from(this.cut, (p) => net.places[p])];
    const names = new Set(ends.map(({ name }) => name));
    return { places, transitions, arcs: net.arcs.filter(({ from, to }) => names.has(from) && names.has(to)) };
  }

  place(name: string, tokens: number, among: Node[]): Place {
    return { ...this.node(name, among), tokens };
  }

  /** Immediate, until a stand-in gives it a rate. */
  transition(name: string, among: Node[], weight = 1, priority = 1): Transition {
    return {
      ...this.node(name, among),
      delay: { type: 'immediate' },
      servers: 1,
      weight,
      priority,
      memory: 'enabling',
    };
  }

  private node(wanted: string, among: Node[]) {
    const name = freshName(this.names, wanted);
    this.names.add(name);
    const points = pointsOf(among);
    return points.length ? { name, ...this.freePoint(times(points.reduce(plus), 1 / points.length)) } : { name };
  }

  /** The first on a spiral around `centre` that is clear of all nodes. */
  private freePoint(centre: Point): Point {
    for (let step = 0; ; step++) {
      const point = snap(plus(centre, times({ x: Math.sin(step), y: -Math.cos(step) }, GRID * Math.sqrt(step))));
      if (this.occupied.some((other) => distance(point, other) < CLEARANCE)) continue;
      this.occupied.push(point);
      return point;
    }
  }
}
