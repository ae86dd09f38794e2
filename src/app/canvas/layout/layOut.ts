import type { ELK, ElkNode, LayoutOptions } from 'elkjs/lib/elk-api.js';
import { produce } from 'immer';
import { faceArcs, resetDrawing } from '../../../core/net/edits/arrange.ts';
import { allItems } from '../../../core/net/edits/items.ts';
import { captionOf, labelSize } from '../../../core/net/geometry/captions.ts';
import { PLACE_RADIUS } from '../../../core/net/geometry/outline.ts';
import { plus, snap } from '../../../core/net/geometry/plane.ts';
import type { Net, Point } from '../../../core/net/schema.ts';
import { clutterOf } from './clutter.ts';
import { levelled, withoutNeedlessBends } from './tidy.ts';

/** Beyond this many nodes only layers are tried: stress takes cubic time. */
const MOST_NODES_FOR_STRESS = 120;
const SIZE = 2 * PLACE_RADIUS;

interface Drawing {
  centres: Point[];
  bends: Point[][];
}

const nodesOf = (net: Net) => [...net.places, ...net.transitions];

/**
 * Layers suit a net that flows from one end to the other, and stress suits one made of cycles.
 * Both are tried, and the less cluttered drawing wins.
 */
export async function layOut(net: Net, elk: ELK): Promise<Net> {
  const nodes = nodesOf(net);
  const widths = nodes.map((node) => labelSize(node.name, captionOf(node)).width).sort((a, b) => a - b);
  const labelWidth = Math.min(160, widths[Math.floor(0.75 * widths.length)] ?? 0);
  const run = async (options: LayoutOptions) => readDrawing(await elk.layout(toGraph(net, options)));
  const inLayers = async (cycleBreaking: string) => {
    const drawing = await run({
      algorithm: 'layered',
      edgeRouting: 'POLYLINE',
      'layered.cycleBreaking.strategy': cycleBreaking,
      'layered.nodePlacement.strategy': nodes.length > MOST_NODES_FOR_STRESS ? 'BRANDES_KOEPF' : 'NETWORK_SIMPLEX',
      'layered.spacing.nodeNodeBetweenLayers': String(Math.max(60, labelWidth - SIZE)),
      'spacing.nodeNode': '60',
      'spacing.edgeNode': '40',
      'spacing.edgeEdge': '20',
      'spacing.componentComponent': '100',
    });
    return drawnAs(net, drawing, nodes.length <= MOST_NODES_FOR_STRESS);
  };
  const candidates = [await inLayers('DEPTH_FIRST')];
  if (nodes.length > MOST_NODES_FOR_STRESS) return candidates[0];
  candidates.push(await inLayers('GREEDY'));
  for (const seed of [1, 2, 3, 4]) {
    const { centres } = await run({
      algorithm: 'stress',
      randomSeed: String(seed),
      'stress.desiredEdgeLength': '100',
      'spacing.componentComponent': '100',
    });
    for (const scale of [1, 1.2, 1.45])
      candidates.push(drawnAs(net, { centres: levelled(centres, scale), bends: [] }, false));
  }
  const clutter = candidates.map(clutterOf);
  return candidates[clutter.indexOf(Math.min(...clutter))];
}

/** Nodes go by their index, since names may be any text. Marked places come first, where cycles are then cut. */
function toGraph(net: Net, options: LayoutOptions): ElkNode {
  const nodes = nodesOf(net);
  const ids = new Map(nodes.map(({ name }, index) => [name, String(index)]));
  const isMarked = (index: number) => Number(index < net.places.length && net.places[index].tokens !== 0);
  const order = [...nodes.keys()].sort((a, b) => isMarked(b) - isMarked(a));
  return {
    id: 'net',
    layoutOptions: Object.fromEntries(Object.entries(options).map(([key, value]) => [`elk.${key}`, value])),
    children: order.map((index) => ({ id: String(index), width: SIZE, height: SIZE })),
    edges: net.arcs.map(({ from, to }, index) => ({
      id: `arc${index}`,
      sources: [ids.get(from) ?? ''],
      targets: [ids.get(to) ?? ''],
    })),
  };
}

function readDrawing({ children = [], edges = [] }: ElkNode): Drawing {
  const centres: Point[] = [];
  for (const { id, x = 0, y = 0 } of children) centres[Number(id)] = plus({ x, y }, { x: SIZE / 2, y: SIZE / 2 });
  return { centres, bends: edges.map(({ sections }) => sections?.[0]?.bendPoints ?? []) };
}

function drawnAs(net: Net, { centres, bends }: Drawing, simplify: boolean): Net {
  const spots = centres.map((centre) => snap(centre));
  const spotOf = new Map(nodesOf(net).map(({ name }, index) => [name, spots[index]]));
  const all = allItems(net);
  return produce(net, (draft) => {
    resetDrawing(draft, all);
    for (const [index, node] of nodesOf(draft).entries()) Object.assign(node, spots[index]);
    for (const [index, arc] of draft.arcs.entries()) {
      const [from, to] = [spotOf.get(arc.from), spotOf.get(arc.to)];
      const points = (bends[index] ?? []).map((bend) => snap(bend));
      if (from && to) arc.points = withoutNeedlessBends([from, ...points, to], simplify ? spots : undefined);
    }
    if (simplify || !bends.length) faceArcs(draft, all.nodes);
    else for (const transition of draft.transitions) delete transition.rotation;
  });
}
