import { isPlaced, isTransition, type NetNode } from '../../net/edits/nodes.ts';
import { centreOf, facing, PLACE_RADIUS } from '../../net/geometry/outline.ts';
import { boundsOf, distance, plus, snap, times } from '../../net/geometry/plane.ts';
import type { Net, Point } from '../../net/schema.ts';

/** From centre to centre: room for an arrowhead, and for a name with its result. */
const ROOMY_ARC = 90;
const MOST_STRETCH = 2.5;
const SHEET_GAP = 120;
const FAN_STEP = 60;
/** Some tools list an arc's ends among its bends. */
const INSIDE_NODE = 1.4 * PLACE_RADIUS;

/**
 * Turns another tool's drawing into ours, in place. `scale` brings its places to the size of ours. `sheets` tells the
 * nodes of a file's later pages, which have coordinates of their own.
 */
export function adaptDrawing(net: Net, scale: number, sheets: ReadonlyMap<string, number>): void {
  const all = [...net.places, ...net.transitions];
  const placed = all.filter(isPlaced);
  const spots = new Set(placed.map(({ x, y, name }) => `${x} ${y} ${sheets.get(name)}`));
  // Some writers put every node at one spot, and a drawing of a few nodes is no help with the rest.
  if (spots.size <= all.length / 2) {
    for (const node of all) Object.assign(node, { x: undefined, y: undefined });
    for (const arc of net.arcs) arc.points = [];
    return;
  }
  const nodes = new Map(placed.map((node) => [node.name, node]));
  const factor = stretched(net, nodes, scale);
  const shifts = stack(placed, sheets, factor);
  const moved = (point: Point, name = '') =>
    snap(plus(times(point, factor), shifts.get(sheets.get(name) ?? 0) ?? point), 1);
  for (const node of placed) Object.assign(node, moved(centreOf(node), node.name));
  for (const note of net.notes) Object.assign(note, moved(note));
  for (const arc of net.arcs) {
    const isOnOneSheet = sheets.get(arc.from) === sheets.get(arc.to);
    const ends = [arc.from, arc.to].flatMap((name) => nodes.get(name) ?? []).map(centreOf);
    const bends = isOnOneSheet ? arc.points.map((point) => moved(point, arc.from)) : [];
    arc.points = bends.filter((bend) => ends.every((end) => distance(bend, end) > INSIDE_NODE));
  }
  fanOut(placed);
  turnBars(net, nodes);
}

/** Our labels carry results, so a tight drawing is spread. */
function stretched({ arcs }: Net, nodes: Map<string, NetNode>, scale: number): number {
  const lengths = arcs.flatMap(({ from, to }) => {
    const [source, target] = [nodes.get(from), nodes.get(to)];
    return (source && target && distance(centreOf(source), centreOf(target))) || [];
  });
  const short = lengths.sort((a, b) => a - b)[Math.floor(lengths.length / 4)] ?? Infinity;
  return Math.min(Math.max(scale, ROOMY_ARC / short), MOST_STRETCH * scale);
}

/** By sheet, the shift that puts it beneath the one before. */
function stack(nodes: NetNode[], sheets: ReadonlyMap<string, number>, factor: number): Map<number, Point> {
  const spots = new Map<number, Point[]>();
  for (const node of nodes) {
    const [sheet, spot] = [sheets.get(node.name) ?? 0, times(centreOf(node), factor)];
    if (!spots.get(sheet)?.push(spot)) spots.set(sheet, [spot]);
  }
  const shifts = new Map([[0, { x: 0, y: 0 }]]);
  let top: number | undefined;
  for (const [sheet, points] of [...spots].sort(([a], [b]) => a - b)) {
    const { y, height } = boundsOf(points);
    top ??= y;
    shifts.set(sheet, { x: 0, y: top - y });
    top += height + SHEET_GAP;
  }
  return shifts;
}

/** Nodes that lie on one another are set out in a column. */
function fanOut(nodes: NetNode[]): void {
  const piles = new Map<string, NetNode[]>();
  for (const node of nodes) {
    const key = `${node.x} ${node.y}`;
    if (!piles.get(key)?.push(node)) piles.set(key, [node]);
  }
  for (const pile of piles.values()) {
    for (const [at, node] of pile.entries()) node.y = centreOf(node).y + (at - (pile.length - 1) / 2) * FAN_STEP;
  }
}

/** Where a tool draws transitions as squares, the bar faces its arcs. */
function turnBars({ arcs }: Net, nodes: Map<string, NetNode>): void {
  const neighbours = new Map<NetNode, Point[]>();
  for (const { from, to, points } of arcs) {
    const [source, target] = [nodes.get(from), nodes.get(to)];
    if (!source || !target) continue;
    const [bar, next] = isTransition(source)
      ? [source, points[0] ?? centreOf(target)]
      : [target, points.at(-1) ?? centreOf(source)];
    if (!neighbours.get(bar)?.push(next)) neighbours.set(bar, [next]);
  }
  for (const node of nodes.values()) {
    if (!isTransition(node)) continue;
    const degrees = node.rotation ?? facing(centreOf(node), neighbours.get(node) ?? []);
    node.rotation = ((degrees % 180) + 180) % 180 || undefined;
  }
}
