import { centreOf, facing } from '../geometry/outline.ts';
import { boundsOf, cornersOf, snap } from '../geometry/plane.ts';
import { arcKey, type Net, type Point, type Transition } from '../schema.ts';
import type { Items } from './items.ts';
import { allNodes } from './nodes.ts';

type Axis = 'x' | 'y';
type Names = ReadonlySet<string>;

const named = (net: Net, names: Names) => allNodes(net).filter(({ name }) => names.has(name));

/** Gives the nodes one `x` (a column) or one `y` (a row): the middle of theirs, to a multiple of `step`. */
export function alignNodes(draft: Net, names: Names, axis: Axis, step = 1): void {
  const nodes = named(draft, names);
  const [least, most] = cornersOf(boundsOf(nodes.map(centreOf)));
  const line = snap({ x: (least.x + most.x) / 2, y: (least.y + most.y) / 2 }, step)[axis];
  for (const node of nodes) node[axis] = line;
}

/** Spaces the nodes evenly between the outer two. */
export function distributeNodes(draft: Net, names: Names, axis: Axis): void {
  const nodes = named(draft, names).sort((a, b) => centreOf(a)[axis] - centreOf(b)[axis]);
  if (nodes.length < 3) return;
  const first = centreOf(nodes[0])[axis];
  const gap = (centreOf(nodes[nodes.length - 1])[axis] - first) / (nodes.length - 1);
  for (const [at, node] of nodes.entries()) node[axis] = Math.round(first + at * gap) + 0;
}

/** A bar looks the same after half a turn, and an upright one needs no entry in the file. */
function setRotation(transition: Transition, degrees: number): void {
  const rotation = ((degrees % 180) + 180) % 180;
  if (rotation) transition.rotation = rotation;
  else delete transition.rotation;
}

export function rotateTransitions(draft: Net, names: Names, degrees: number): void {
  for (const transition of draft.transitions) {
    if (names.has(transition.name)) setRotation(transition, (transition.rotation ?? 0) + degrees);
  }
}

/** Stands each bar upright or lays it down, whichever faces its arcs better. */
export function faceArcs(draft: Net, names: Names): void {
  const centres = new Map(allNodes(draft).map((node) => [node.name, centreOf(node)]));
  const neighbours = new Map([...names].map((name): [string, Point[]] => [name, []]));
  for (const { from, to, points } of draft.arcs) {
    const [first, last] = [points.at(0) ?? centres.get(to), points.at(-1) ?? centres.get(from)];
    if (first) neighbours.get(from)?.push(first);
    if (last) neighbours.get(to)?.push(last);
  }
  for (const transition of draft.transitions) {
    const around = neighbours.get(transition.name);
    if (around) setRotation(transition, facing(centreOf(transition), around));
  }
}

/** Takes the bends out of the arcs, and hands the labels back to automatic placing. */
export function resetDrawing(draft: Net, { nodes, arcs }: Items): void {
  for (const node of named(draft, nodes)) delete node.labelOffset;
  for (const arc of draft.arcs) {
    if (!arcs.has(arcKey(arc))) continue;
    delete arc.labelOffset;
    if (arc.points.length) arc.points = [];
  }
}
