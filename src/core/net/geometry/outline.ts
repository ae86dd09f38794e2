import { isTransition, type NetNode } from '../edits/nodes.ts';
import type { Point, Transition } from '../schema.ts';
import { type Box, boundsOf, boxAround, heading, minus, plus, rotate, times } from './plane.ts';

export const PLACE_RADIUS = 20;
export const BAR_LENGTH = 36;
/** How far from a bar's middle a slanting arc aims, so that the arrowheads of several stay apart. */
const FAN = 11;

type BarLook = 'immediate' | 'exponential' | 'deterministic' | 'general';

export function lookOf({ delay: { type } }: Transition): BarLook {
  return type === 'immediate' || type === 'exponential' || type === 'deterministic' ? type : 'general';
}

export const barWidth = (transition: Transition) => (lookOf(transition) === 'immediate' ? 4 : 14);

export const centreOf = (node: NetNode): Point => ({ x: node.x ?? 0, y: node.y ?? 0 });

export function boxOf(node: NetNode): Box {
  if (!isTransition(node)) return boxAround(centreOf(node), 2 * PLACE_RADIUS);
  const half = { x: barWidth(node) / 2, y: BAR_LENGTH / 2 };
  const corners = [half, { x: -half.x, y: half.y }].map((corner) => rotate(corner, node.rotation ?? 0));
  const { width, height } = boundsOf(corners.flatMap((corner) => [corner, times(corner, -1)]));
  return boxAround(centreOf(node), width, height);
}

/** Where an arc that comes from `toward` meets the node's outline. */
export function outlinePoint(node: NetNode, toward: Point): Point {
  const centre = centreOf(node);
  if (!isTransition(node)) return plus(centre, times(heading(centre, toward), PLACE_RADIUS));
  const rotation = node.rotation ?? 0;
  const target = rotate(minus(toward, centre), -rotation);
  const aim = { x: 0, y: FAN * heading({ x: 0, y: 0 }, target).y };
  const way = heading(aim, target);
  const toSide = barWidth(node) / 2 / Math.abs(way.x);
  const toEnd = (BAR_LENGTH / 2 - Math.sign(way.y) * aim.y) / Math.abs(way.y);
  return plus(centre, rotate(plus(aim, times(way, Math.min(toSide, toEnd))), rotation));
}

/** The rotation, upright or lying, at which a bar faces most squarely the points that its arcs lead to. */
export function facing(centre: Point, neighbours: Point[]): 0 | 90 {
  const ways = neighbours.map((neighbour) => heading(centre, neighbour));
  return ways.reduce((sum, { x, y }) => sum + Math.abs(y) - Math.abs(x), 0) > 0.1 ? 90 : 0;
}

const DOT_RINGS = [0, 0, 6, 7, 8, 10];
export const MOST_DOTS = DOT_RINGS.length - 1;

/** Where the dots of up to `MOST_DOTS` tokens lie, from the place's centre. */
export function dotPositions(count: number): Point[] {
  const onRing = Math.min(count, 4);
  const first = [0, 0, 90, 0, 45][onRing];
  const ring = Array.from({ length: onRing }, (_, at) =>
    rotate({ x: 0, y: -DOT_RINGS[count] }, first + (360 * at) / onRing),
  );
  return count > onRing ? [...ring, { x: 0, y: 0 }] : ring;
}
