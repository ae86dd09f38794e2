import { PLACE_RADIUS } from '../../../core/net/geometry/outline.ts';
import { distanceToSegment, minus, plus, rotate, times } from '../../../core/net/geometry/plane.ts';
import type { Point } from '../../../core/net/schema.ts';

const CLEARANCE = PLACE_RADIUS + 16;
/** Labels are wide and low, and so are screens. */
const STRETCH = { x: 1.15, y: 0.85 };

/** Scales the points, and turns them so that they spread most from left to right, beginning with the first. */
export function levelled(points: Point[], scale: number): Point[] {
  const mean = times(points.reduce(plus), 1 / points.length);
  const centred = points.map((point) => minus(point, mean));
  const sum = (term: (point: Point) => number) => centred.reduce((total, point) => total + term(point), 0);
  const principal =
    (Math.atan2(
      2 * sum(({ x, y }) => x * y),
      sum(({ x, y }) => x * x - y * y),
    ) *
      90) /
    Math.PI;
  const turned = centred.map((point) => rotate(point, -principal));
  const side = turned[0].x > 0 ? -1 : 1;
  return turned.map(({ x, y }) => times({ x: side * STRETCH.x * x, y: STRETCH.y * y }, scale));
}

/**
 * The bends of a path between two nodes, without those that a shortcut clear of all other `nodes` can skip.
 * When no nodes are given, only bends on a straight stretch go.
 */
export function withoutNeedlessBends(path: Point[], nodes?: Point[]): Point[] {
  const last = path.length - 1;
  const others = nodes?.filter((node) => node !== path[0] && node !== path[last]);
  const canSkip = (from: number, to: number) => {
    const gap = (point: Point) => distanceToSegment(point, path[from], path[to]);
    return others?.every((node) => gap(node) >= CLEARANCE) || path.slice(from + 1, to).every((bend) => gap(bend) < 1);
  };
  const bends: Point[] = [];
  for (let from = 0; from < last; ) {
    let to = last;
    while (!canSkip(from, to)) to--;
    if (to < last) bends.push(path[to]);
    from = to;
  }
  return bends;
}
