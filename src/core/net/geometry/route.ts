import type { NetNode } from '../edits/nodes.ts';
import type { Arc, Point } from '../schema.ts';
import { centreOf, outlinePoint } from './outline.ts';
import { distance, heading, leftOf, midpoint, minus, plus, segmentsOf, times } from './plane.ts';

const HEAD_LENGTH = 9;
const HEAD_HALF_WIDTH = 4;
const RING_RADIUS = 4;
const LABEL_GAP = 11;

export interface Route {
  /** From outline to outline, through the bends. A curve is given by its ends and its middle. */
  points: Point[];
  /** SVG path data of the line, which stops where the head begins. */
  line: string;
  /** SVG path data of the arrowhead, or of an inhibitor's circle. */
  head: string;
  /** Where the multiplicity is written unless it was moved. */
  label: Point;
}

/** By its flow as a share of the greatest, where that is known. */
export const arcWidth = (share?: number) => (share === undefined ? 1.25 : 0.8 + 1.7 * share);

const write = ({ x, y }: Point) => `${Number(x.toFixed(2))} ${Number(y.toFixed(2))}`;

/** `bow` curves an arc without bends to its left, by so many steps; a negative one curves it to its right. */
export function routeArc(arc: Pick<Arc, 'type' | 'points'>, source: NetNode, target: NetNode, bow = 0): Route {
  const from = centreOf(source);
  const to = centreOf(target);
  const bulge = bow * Math.min(34, 12 + distance(from, to) / 8);
  const control = bow ? plus(midpoint(from, to), times(leftOf(heading(from, to)), bulge)) : undefined;
  const via = control ? [control] : arc.points;
  // A bar is met off its middle, so the far end aims at where the near one lands.
  const start = outlinePoint(source, via[0] ?? outlinePoint(target, from));
  const tip = outlinePoint(target, via.at(-1) ?? outlinePoint(source, to));
  const way = heading(via.at(-1) ?? start, tip);
  const inhibits = arc.type === 'inhibitor';
  const base = minus(tip, times(way, inhibits ? 2 * RING_RADIUS : HEAD_LENGTH));
  const points = [start, ...(control ? [midpoint(midpoint(start, tip), control)] : via), tip];
  const [a, b] = control ? [start, tip] : longestSegment(points);
  return {
    points,
    line: control
      ? `M${write(start)}Q${write(control)} ${write(base)}`
      : `M${[start, ...via, base].map(write).join('L')}`,
    head: inhibits ? ring(base, tip) : arrowhead(base, tip),
    label: plus(control ? points[1] : midpoint(a, b), times(leftOf(heading(a, b)), bow < 0 ? -LABEL_GAP : LABEL_GAP)),
  };
}

function longestSegment(points: Point[]): [Point, Point] {
  return segmentsOf(points).sort((a, b) => distance(...b) - distance(...a))[0];
}

function arrowhead(base: Point, tip: Point): string {
  const side = times(leftOf(heading(base, tip)), HEAD_HALF_WIDTH);
  return `M${[tip, plus(base, side), minus(base, side)].map(write).join('L')}Z`;
}

function ring(base: Point, tip: Point): string {
  const halfTo = (end: Point) => `A${RING_RADIUS} ${RING_RADIUS} 0 0 0 ${write(end)}`;
  return `M${write(base)}${halfTo(tip)}${halfTo(base)}Z`;
}
