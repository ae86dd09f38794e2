import type { ImplicitPlace } from '../../../core/methods/bounds/implicit.ts';
import { isTransition } from '../../../core/net/edits/nodes.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import { centreOfBox, distance, distanceToSegment, plus, segmentsOf, times } from '../../../core/net/geometry/plane.ts';
import { drawNet, type Scene } from '../../../core/net/geometry/scene.ts';
import { type Arc, emptyNet, type Place, type Point } from '../../../core/net/schema.ts';

const CLEAR = { ofNodes: 60, ofArcs: 30 };
const MOST_TRIES = 600;

/** The implicit places and their arcs, each in free room near its transitions, which are part of the scene too. */
export function drawGhosts(ghosts: ImplicitPlace[], scene: Scene): Scene {
  const taken = [...scene.nodes.values()].flatMap(({ node, label }) => [centreOf(node), centreOfBox(label.box)]);
  const segments = [...scene.arcs.values()].flatMap(({ points }) => segmentsOf(points));
  const isFree = (point: Point) =>
    taken.every((other) => distance(point, other) >= CLEAR.ofNodes) &&
    segments.every((segment) => distanceToSegment(point, ...segment) >= CLEAR.ofArcs);
  const endsOf = ({ producers, consumers }: ImplicitPlace) =>
    [...producers.keys(), ...consumers.keys()].flatMap((name) => scene.nodes.get(name)?.node ?? []);

  const places = ghosts.flatMap((ghost): Place[] => {
    const ends = endsOf(ghost).map(centreOf);
    if (!ends.length) return [];
    const centre = times(ends.reduce(plus), 1 / ends.length);
    const spiral = Array.from({ length: MOST_TRIES }, (_, step) =>
      plus(centre, times({ x: Math.sin(step), y: -Math.cos(step) }, 12 * Math.sqrt(step))),
    );
    const others = [...scene.nodes.values()]
      .map(({ node }) => centreOf(node))
      .filter((at) => ends.every((end) => distance(at, end)));
    const isInView = (point: Point) =>
      ends.every((end) => others.every((other) => distanceToSegment(other, point, end) >= CLEAR.ofArcs));
    const free = spiral.filter(isFree);
    const spot = free.find(isInView) ?? free.at(0) ?? centre;
    taken.push(spot);
    return [{ name: ghost.name, tokens: ghost.tokens, ...spot }];
  });
  const arc = (from: string, to: string, multiplicity: number): Arc => ({
    from,
    to,
    multiplicity,
    type: 'normal',
    points: [],
  });
  const arcs = ghosts.flatMap(({ name, producers, consumers }) => [
    ...Array.from(producers, ([transition, count]) => arc(transition, name, count)),
    ...Array.from(consumers, ([transition, count]) => arc(name, transition, count)),
  ]);
  return drawNet({ ...emptyNet(), places, transitions: ghosts.flatMap(endsOf).filter(isTransition), arcs });
}
