import { centreOf, facing } from '../geometry/outline.ts';
import { boundsOf, cornersOf, snap } from '../geometry/plane.ts';
import { arcKey, type Net, type Transition } from '../schema.ts';
import type { Items } from './items.ts';
import { findNode } from './nodes.ts';

type Axis = 'x' | 'y';
type Names = ReadonlySet<string>;

const named = (net: Net, names: Names) => [...net.places, ...net.transitions].filter(({ name }) => names.has(name));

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
  for (const transition of draft.transitions) {
    if (!names.has(transition.name)) continue;
    const neighbours = draft.arcs.flatMap(({ from, to, points }) => {
      const leaves = from === transition.name;
      const other = (leaves || to === transition.name) && findNode(draft, leaves ? to : from);
      return other ? [points.at(leaves ? 0 : -1) ?? centreOf(other)] : [];
    });
    setRotation(transition, facing(centreOf(transition), neighbours));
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
