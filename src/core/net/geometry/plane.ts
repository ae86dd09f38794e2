import type { Point } from '../schema.ts';

/** `x` and `y` are the top left corner. */
export interface Box extends Point {
  width: number;
  height: number;
}

export const GRID = 20;

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
export const midpoint = (a: Point, b: Point) => times(plus(a, b), 0.5);
export const leftOf = ({ x, y }: Point): Point => ({ x: y, y: -x });

/** The unit vector from one point to another; to the right when they coincide. */
export function heading(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length ? times(minus(to, from), 1 / length) : { x: 1, y: 0 };
}

/** Clockwise on the screen, about the origin. */
export function rotate({ x, y }: Point, degrees: number): Point {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export function snap({ x, y }: Point, step = GRID): Point {
  // Adding zero turns -0 into 0, which is what a saved file reads back.
  return { x: Math.round(x / step) * step + 0, y: Math.round(y / step) * step + 0 };
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = heading(a, b);
  const reach = (point.x - a.x) * along.x + (point.y - a.y) * along.y;
  return distance(point, plus(a, times(along, Math.max(0, Math.min(distance(a, b), reach)))));
}

export const segmentsOf = (points: Point[]) => points.slice(1).map((end, at): [Point, Point] => [points[at], end]);

export function boxAround({ x, y }: Point, width: number, height = width): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export const centreOfBox = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });
export const cornersOf = ({ x, y, width, height }: Box): Point[] => [
  { x, y },
  { x: x + width, y: y + height },
];

/** The least box that holds all of at least one point. */
export function boundsOf(points: Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

export function contains(box: Box, { x, y }: Point): boolean {
  return overlaps(box, { x, y, width: 0, height: 0 });
}

/** By separating axes: those of the box, and the segment's normal. */
export function segmentMeetsBox(a: Point, b: Point, box: Box): boolean {
  if (Math.max(a.x, b.x) < box.x || Math.min(a.x, b.x) > box.x + box.width) return false;
  if (Math.max(a.y, b.y) < box.y || Math.min(a.y, b.y) > box.y + box.height) return false;
  const normal = leftOf(minus(b, a));
  const away = minus(centreOfBox(box), a);
  const reach = (Math.abs(normal.x) * box.width + Math.abs(normal.y) * box.height) / 2;
  return Math.abs(normal.x * away.x + normal.y * away.y) <= reach;
}

/** Whether each segment has its ends on opposite sides of the other. Segments that only touch do not cross. */
export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** Twice the signed area of the triangle. */
export const turn = (a: Point, b: Point, c: Point) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
