import type { Items } from '../edits/items.ts';
import { allNodes, type NetNode } from '../edits/nodes.ts';
import { type Arc, arcKey, type Net, type Point } from '../schema.ts';
import { type Caption, captionOf, labelSize, noteBox, type Reading, readingOf } from './captions.ts';
import { type Label, placeLabel } from './labels.ts';
import { boxOf, centreOf, PLACE_RADIUS } from './outline.ts';
import { type Box, boundsOf, contains, cornersOf, distance, overlaps, segmentMeetsBox, segmentsOf } from './plane.ts';
import { type Route, routeArc } from './route.ts';

/** Up to this many nodes a label avoids everything; beyond it, only its own node's arcs. */
const MOST_NODES_FOR_FULL_CARE = 120;

export interface NodeFigure {
  node: NetNode;
  body: Box;
  caption: Caption;
  label: Label;
}

export interface ArcFigure extends Route {
  key: string;
  arc: Arc;
  source: NetNode;
  target: NetNode;
  bow: number;
}

/** Where everything in a net is drawn. Nodes are keyed by name, and arcs by `arcKey`. */
export interface Scene {
  nodes: Map<string, NodeFigure>;
  arcs: Map<string, ArcFigure>;
  reading: Reading;
}

/** A figure that is as it was in the previous scene keeps its identity. */
export function drawNet(net: Net, previous?: Scene): Scene {
  const nodes = new Map(allNodes(net).map((node) => [node.name, node]));
  const arcs = drawArcs(net.arcs, nodes, previous);
  const reading = readingOf(net);
  return {
    nodes: drawNodes(nodes, arcs, reading, previous?.reading === reading ? previous : undefined),
    arcs,
    reading,
  };
}

function drawArcs(arcs: Arc[], nodes: Map<string, NetNode>, previous?: Scene): Scene['arcs'] {
  const straightFrom = new Map<string, Arc[]>();
  for (const arc of arcs) if (!arc.points.length) append(straightFrom, arc.from, arc);
  const known = new Map([...(previous?.arcs.values() ?? [])].map((figure) => [figure.arc, figure]));
  const figures: Scene['arcs'] = new Map();
  for (const arc of arcs) {
    const source = nodes.get(arc.from);
    const target = nodes.get(arc.to);
    if (!source || !target) continue;
    const bow = bowOf(arc, straightFrom);
    const old = known.get(arc);
    const same = old?.source === source && old.target === target && old.bow === bow;
    const figure = same ? old : { key: arcKey(arc), arc, source, target, bow, ...routeArc(arc, source, target, bow) };
    figures.set(figure.key, figure);
  }
  return figures;
}

/** Up to three arcs join a place and a transition: one each way, and an inhibitor. */
function bowOf(arc: Arc, straightFrom: Map<string, Arc[]>): number {
  if (arc.points.length) return 0;
  const opposed = straightFrom.get(arc.to)?.some((other) => other.to === arc.from);
  const doubled = straightFrom.get(arc.from)?.some((other) => other !== arc && other.to === arc.to);
  if (doubled && arc.type === 'inhibitor') return opposed ? 0 : -1;
  return opposed || doubled ? 1 : 0;
}

function drawNodes(
  nodes: Map<string, NetNode>,
  arcs: Scene['arcs'],
  reading: Reading,
  previous?: Scene,
): Scene['nodes'] {
  const careful = nodes.size <= MOST_NODES_FOR_FULL_CARE;
  const incident = new Map<string, ArcFigure[]>();
  // Where a label heeds only its own arcs, it stays put unless they or its node have changed.
  const disturbed = !careful && previous && previous.nodes.size === nodes.size && endsOfChanges(previous.arcs, arcs);
  const mayMove = (name: string) =>
    !disturbed || disturbed.has(name) || previous.nodes.get(name)?.node !== nodes.get(name);
  for (const figure of arcs.values()) {
    for (const end of [figure.arc.from, figure.arc.to]) if (mayMove(end)) append(incident, end, figure);
  }
  const segmentsAlong = (routes: Route[]) => routes.flatMap(({ points }) => segmentsOf(points));
  const everything = careful && { segments: segmentsAlong([...arcs.values()]), boxes: [...nodes.values()].map(boxOf) };
  const figures: Scene['nodes'] = new Map();
  for (const [name, node] of nodes) {
    const found = previous?.nodes.get(name);
    const old = found?.node === node ? found : undefined;
    if (old && !mayMove(name)) {
      figures.set(name, old);
      continue;
    }
    const { body, caption } = old ?? { body: boxOf(node), caption: captionOf(node, reading) };
    const obstacles = everything || { segments: segmentsAlong(incident.get(name) ?? []), boxes: [] };
    const label = placeLabel(node, body, labelSize(name, caption), obstacles);
    if (everything) everything.boxes.push(label.box);
    figures.set(name, old && !distance(old.label.box, label.box) ? old : { node, body, caption, label });
  }
  return figures;
}

/** The nodes at which an arc has come, gone or moved. */
function endsOfChanges(before: Scene['arcs'], after: Scene['arcs']): Set<string> {
  const ends = new Set<string>();
  for (const [some, others] of [
    [before, after],
    [after, before],
  ]) {
    for (const figure of some.values()) {
      if (others.get(figure.key) !== figure) ends.add(figure.arc.from).add(figure.arc.to);
    }
  }
  return ends;
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** The box round all that is drawn; undefined when nothing is. */
export function sceneBounds({ nodes, arcs }: Scene, notes: Net['notes']): Box | undefined {
  const boxes = [...[...nodes.values()].flatMap(({ body, label }) => [body, label.box]), ...notes.map(noteBox)];
  if (!boxes.length) return undefined;
  return boundsOf([...boxes.flatMap(cornersOf), ...[...arcs.values()].flatMap(({ points }) => points)]);
}

/** The nearest node, if the point is on it or just beside it. */
export function nodeNear({ nodes }: Scene, point: Point, reach = PLACE_RADIUS + 8): NetNode | undefined {
  let nearest: NetNode | undefined;
  let least = reach;
  for (const { node } of nodes.values()) {
    const away = distance(centreOf(node), point);
    if (away <= least) [nearest, least] = [node, away];
  }
  return nearest;
}

/** The nodes and notes that the box touches, and the arcs that lie wholly in it. */
export function itemsIn({ nodes, arcs }: Scene, notes: Net['notes'], box: Box): Items {
  return {
    nodes: new Set([...nodes].flatMap(([name, { body }]) => (overlaps(box, body) ? [name] : []))),
    arcs: new Set([...arcs].flatMap(([key, { points }]) => (points.every((at) => contains(box, at)) ? [key] : []))),
    notes: new Set(notes.flatMap((note, index) => (overlaps(box, noteBox(note)) ? [index] : []))),
  };
}

/** The nodes and arcs that meet the box, with both ends of each arc; undefined if more than `most` nodes meet it. */
export function partIn(scene: Scene, box: Box, most: number): Scene | undefined {
  const names = new Set<string>();
  for (const [name, { body, label }] of scene.nodes) {
    if ((overlaps(box, body) || overlaps(box, label.box)) && names.add(name).size > most) return undefined;
  }
  const arcs: Scene['arcs'] = new Map();
  for (const [key, figure] of scene.arcs) {
    if (!figure.points.some((end, at, points) => at > 0 && segmentMeetsBox(points[at - 1], end, box))) continue;
    arcs.set(key, figure);
    names.add(figure.arc.from).add(figure.arc.to);
  }
  const nodes: Scene['nodes'] = new Map();
  for (const [name, figure] of scene.nodes) if (names.has(name)) nodes.set(name, figure);
  return { ...scene, nodes, arcs };
}
