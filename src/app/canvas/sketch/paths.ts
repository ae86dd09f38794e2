// SVG path data for figures, so that one element can draw many.
import { isTransition, type NetNode } from '../../../core/net/edits/nodes.ts';
import { tokenMark } from '../../../core/net/geometry/captions.ts';
import { BAR_LENGTH, barWidth, centreOf, dotPositions, PLACE_RADIUS } from '../../../core/net/geometry/outline.ts';
import { plus, rotate } from '../../../core/net/geometry/plane.ts';
import type { Place, Point } from '../../../core/net/schema.ts';

const DOT_RADIUS = 3.6;
/** Stands for a number of tokens, which could not be read. */
const HEAP_RADIUS = 7;

export function circle({ x, y }: Point, radius: number): string {
  const half = `a${radius} ${radius} 0 0 0`;
  return `M${x - radius} ${y}${half} ${2 * radius} 0${half} ${-2 * radius} 0z`;
}

/** A node's circle or bar, larger by `grown` all round. */
export function outline(node: NetNode, grown = 0): string {
  if (!isTransition(node)) return circle(centreOf(node), PLACE_RADIUS + grown);
  const [x, y] = [barWidth(node) / 2 + grown, BAR_LENGTH / 2 + grown];
  const corners = [
    { x, y },
    { x, y: -y },
    { x: -x, y: -y },
    { x: -x, y },
  ].map((corner) => plus(centreOf(node), rotate(corner, node.rotation ?? 0)));
  return `M${corners.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`).join('L')}z`;
}

export function tokens(place: Place): string {
  const count = tokenMark(place.tokens);
  if (typeof count !== 'number') return circle(centreOf(place), HEAP_RADIUS);
  return dotPositions(count)
    .map((dot) => circle(plus(centreOf(place), dot), DOT_RADIUS))
    .join('');
}

/** Joins the paths of the items that have the same look. */
export function byLook<Item, Look>(items: Item[], lookOf: (item: Item) => Look, pathOf: (item: Item) => string) {
  const paths = new Map<Look, string>();
  for (const item of items) {
    const look = lookOf(item);
    paths.set(look, (paths.get(look) ?? '') + pathOf(item));
  }
  return [...paths];
}
