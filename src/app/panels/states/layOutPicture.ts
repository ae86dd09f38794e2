import type { Box } from '../../../core/net/geometry/plane.ts';
import { distance, heading, leftOf, midpoint, plus, times } from '../../../core/net/geometry/plane.ts';
import type { Point } from '../../../core/net/schema.ts';
import type { Picture } from '../../../core/states/views/picture.ts';

export const NODE_HEIGHT = 24;
const GAP = { x: 30, y: 48 };
/** Room at each side for edges that bow out, and their names. */
const MARGIN = 48;
/** The least width of a few columns together, which leaves room for the names of edges between them. */
const NAMES = { column: 130, all: 300 };
const SWEEPS = 8;

/**
 * A row for each distance from the root, ordered by the barycentre rule of Sugiyama, Tagawa and Toda.
 * A general layout library would choose its own rows, and takes seconds over a few hundred states.
 */
export function layOutPicture({ nodes, edges }: Picture, nodeWidth: number): { at: Map<number, Point>; bounds: Box } {
  const rows = new Map<number, number[]>();
  const rowOf = new Map(nodes.map(({ state, row }) => [state, row]));
  for (const { state, row } of nodes) rows.set(row, [...(rows.get(row) ?? []), state]);
  const neighbours = new Map(nodes.map(({ state }) => [state, [] as number[]]));
  for (const { from, to } of edges) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }

  const widest = Math.max(...[...rows.values()].map((states) => states.length));
  const step = {
    x: Math.max(nodeWidth + GAP.x, Math.min(NAMES.column, NAMES.all / widest)),
    y: NODE_HEIGHT + GAP.y * Math.max(1, widest / 16),
  };
  const at = new Map<number, Point>();
  const place = (row: number, states: number[]) => {
    for (const [index, state] of states.entries()) {
      at.set(state, { x: (index - (states.length - 1) / 2) * step.x, y: row * step.y });
    }
  };
  const order = [...rows].sort(([a], [b]) => a - b);
  for (const [row, states] of order) place(row, states);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const way = sweep % 2 ? -1 : 1;
    for (const [row, states] of way > 0 ? order : order.toReversed()) {
      const barycentre = (state: number) => {
        const settled = neighbours.get(state)?.filter((other) => way * (row - (rowOf.get(other) ?? row)) > 0) ?? [];
        const xs = (settled.length ? settled : [state]).map((other) => at.get(other)?.x ?? 0);
        return xs.reduce((total, x) => total + x) / xs.length;
      };
      const wanted = new Map(states.map((state) => [state, barycentre(state)]));
      place(
        row,
        states.sort((a, b) => (wanted.get(a) ?? 0) - (wanted.get(b) ?? 0)),
      );
    }
  }
  const width = widest * step.x + 2 * MARGIN;
  return {
    at,
    bounds: { x: -width / 2, y: (order[0][0] - 0.6) * step.y, width, height: (order.length + 0.2) * step.y },
  };
}

const write = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** An edge between two centres that are so many rows apart. It bows to its left where a straight one would meet its opposite or other states. */
export function routeEdge(from: Point, to: Point, nodeWidth: number, rows: number, isStraight: boolean) {
  const border = (centre: Point, toward: Point) => {
    const way = heading(centre, toward);
    const reach = Math.min((nodeWidth / 2 + 1) / Math.abs(way.x), (NODE_HEIGHT / 2 + 1) / Math.abs(way.y));
    return plus(centre, times(way, reach));
  };
  if (from === to) {
    const x = from.x + nodeWidth / 2;
    const path = `M${write({ x, y: from.y - 6 })}c24 -16 24 28 0 12`;
    return { path, label: { x: x + 21, y: from.y }, anchor: 'start' as const };
  }
  const length = distance(from, to);
  const passesRows = from.x === to.x && length > 1.5 * (NODE_HEIGHT + GAP.y);
  const bulge = isStraight ? 0 : (passesRows ? nodeWidth : 10) + length / 7;
  const side = leftOf(heading(from, to));
  const control = plus(midpoint(from, to), times(side, bulge));
  const [start, end] = [border(from, control), border(to, control)];
  // Halfway over an even number of rows there are states, so the name goes half a row sooner.
  const share = rows && rows % 2 === 0 ? 0.5 - 0.6 / rows : 0.5;
  const along = (a: Point, b: Point) => plus(times(a, 1 - share), times(b, share));
  const label = along(along(start, control), along(control, end));
  const isUpright = Math.abs(side.x) > 0.9;
  return {
    path: `M${write(start)}Q${write(control)} ${write(end)}`,
    label: isUpright ? plus(label, times(side, 4)) : label,
    anchor: isUpright ? (side.x > 0 ? ('start' as const) : ('end' as const)) : ('middle' as const),
  };
}
