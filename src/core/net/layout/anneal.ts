// Moves nodes between the cells of a coarse grid by simulated annealing: rows and columns make a net easy to follow.
import { plus, segmentsCross, snap, turn } from '../geometry/plane.ts';
import type { Point } from '../schema.ts';

/** The indices of two nodes. */
export type Link = [number, number];

/** `length` is for each squared cell, and `height` for each squared row that a node lies from the middle one. */
const COST = { length: 0.35, diagonal: 0.9, slant: 1.3, crossing: 4, throughNode: 12, height: 0.04 };
const MOVES_PER_NODE = 700;
const TEMPERATURE = { first: 1.4, last: 0.08 };
/** An arc passes through a node when it comes within this many cells of its centre. */
const NODE_REACH = 0.35;

function passesThrough(a: Point, b: Point, node: Point): boolean {
  const between = (node.x - a.x) * (node.x - b.x) + (node.y - a.y) * (node.y - b.y) < 0;
  return between && turn(a, b, node) ** 2 < NODE_REACH ** 2 * ((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
}

function shapeCost(a: Point, b: Point): number {
  const [across, down] = [Math.abs(a.x - b.x), Math.abs(a.y - b.y)];
  const tilt = !across || !down ? 0 : across === down ? COST.diagonal : COST.slant;
  return tilt + COST.length * (across ** 2 + 1.2 * down ** 2);
}

/** The steps to the cells at this distance, those along the row first. */
function ring(radius: number): Point[] {
  const side = Array.from({ length: 2 * radius + 1 }, (_, at) => radius - at);
  const steps = side.flatMap((x) => (Math.abs(x) === radius ? side : [radius, -radius]).map((y) => ({ x, y })));
  return steps.sort((a, b) => Math.abs(a.y) - Math.abs(b.y) || Math.abs(a.x) - Math.abs(b.x));
}

/** Each point gets the nearest cell that is still free. */
export function toCells(points: Point[]): Point[] {
  const taken = new Set<string>();
  /** By cell, the distance within which all is taken. */
  const searched = new Map<string, number>();
  const keyOf = ({ x, y }: Point) => `${x} ${y}`;
  return points.map((point) => {
    const wanted = snap(point, 1);
    for (let radius = searched.get(keyOf(wanted)) ?? 0; ; radius++) {
      const free = ring(radius)
        .map((step) => plus(wanted, step))
        .find((cell) => !taken.has(keyOf(cell)));
      if (!free) continue;
      searched.set(keyOf(wanted), radius);
      taken.add(keyOf(free));
      return free;
    }
  });
}

/** Takes points about the origin, measured in cells, and gives each a cell of its own. */
export function anneal(start: Point[], links: Link[], random: () => number): Point[] {
  const cells = toCells(start);
  const ends = links.map(([from, to]) => ({ a: cells[from], b: cells[to] }));
  const incident = cells.map((cell) => ends.filter(({ a, b }) => a === cell || b === cell));

  /** It stops counting above `limit`, which most moves pass on the length of their arcs alone. */
  const costAt = (node: number, limit = Infinity) => {
    const cell = cells[node];
    let cost = COST.height * cell.y ** 2;
    for (const { a, b } of incident[node]) cost += shapeCost(a, b);
    if (cost > limit) return cost;
    let [left, right, top, bottom] = [cell.x, cell.x, cell.y, cell.y];
    for (const { a, b } of incident[node]) {
      const { x, y } = a === cell ? b : a;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
    // Only what reaches into the box round the node's arcs can meet them.
    const isOutside = (a: Point, b: Point) =>
      (a.x < left && b.x < left) ||
      (a.x > right && b.x > right) ||
      (a.y < top && b.y < top) ||
      (a.y > bottom && b.y > bottom);
    for (const other of cells) {
      if (isOutside(other, other)) continue;
      for (const { a, b } of incident[node]) if (passesThrough(a, b, other)) cost += COST.throughNode;
    }
    for (const other of ends) {
      if (cost > limit) return cost;
      if (isOutside(other.a, other.b)) continue;
      if (passesThrough(other.a, other.b, cell)) cost += COST.throughNode;
      for (const { a, b } of incident[node]) if (segmentsCross(a, b, other.a, other.b)) cost += COST.crossing;
    }
    return cost;
  };

  /** Costs hold until a move is taken, and few are once it has cooled. */
  const known = new Map<number, number>();
  const knownCostAt = (node: number) => {
    const cost = known.get(node) ?? costAt(node);
    known.set(node, cost);
    return cost;
  };

  const stride = () => Math.round((random() - random()) * 2.2);
  const moves = MOVES_PER_NODE * cells.length;
  for (let move = 0; move < moves; move++) {
    const node = move % cells.length;
    const from = { ...cells[node] };
    const to = { x: from.x + stride(), y: from.y + stride() };
    const occupant = cells.findIndex(({ x, y }) => x === to.x && y === to.y);
    if (occupant === node) continue;
    const moved = occupant < 0 ? [node] : [node, occupant];
    const put = (own: Point, other: Point) => {
      Object.assign(cells[node], own);
      if (occupant >= 0) Object.assign(cells[occupant], other);
    };
    const before = moved.reduce((sum, one) => sum + knownCostAt(one), 0);
    put(to, from);
    const temperature = TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** (move / moves);
    const limit = before - temperature * Math.log(random());
    if (moved.reduce((sum, one) => sum + costAt(one, limit - sum), 0) < limit) known.clear();
    else put(from, to);
  }
  return cells;
}
