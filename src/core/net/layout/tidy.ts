import { PLACE_RADIUS } from '../geometry/outline.ts';
import { distanceToSegment, minus, plus, times } from '../geometry/plane.ts';
import type { Point } from '../schema.ts';

const CLEARANCE = PLACE_RADIUS + 16;

const meanOf = (points: Point[]) => times(points.reduce(plus), 1 / points.length);

/** Moves the points so that their mean is the origin. */
export function centred(points: Point[]): Point[] {
  const mean = meanOf(points);
  return points.map((point) => minus(point, mean));
}

/** Mirrors points about the origin, so that the net reads from the left and from the top. */
export function readingFrom(first: number, points: Point[]): Point[] {
  const mean = meanOf(points);
  const [x, y] = (['x', 'y'] as const).map((axis) => (points[first][axis] > mean[axis] ? -1 : 1));
  return points.map((point) => ({ x: x * point.x, y: y * point.y }));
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
