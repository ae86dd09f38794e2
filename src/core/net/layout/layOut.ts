import type { ELK } from 'elkjs/lib/elk-api.js';
import { produce } from 'immer';
import { faceArcs, resetDrawing } from '../edits/arrange.ts';
import { allItems } from '../edits/items.ts';
import { allNodes } from '../edits/nodes.ts';
import { snap } from '../geometry/plane.ts';
import type { Net, Point } from '../schema.ts';
import { anneal, type Link } from './anneal.ts';
import { clutterOf } from './clutter.ts';
import { type Drawing, runElk } from './elkGraph.ts';
import { spreadByPivots } from './pivots.ts';
import { centred, readingFrom, withoutNeedlessBends } from './tidy.ts';

/** Beyond this many nodes and arcs only layers are tried: the other ways take quadratic time or more. */
const MOST_ITEMS_TO_POLISH = 400;
/** Beyond this many, layers take many seconds too, and make a ribbon that no screen shows. */
const MOST_ITEMS_FOR_LAYERS = 1000;
/** Annealing is tried as often as the square of the number of items goes into this, and at most eight times. */
const ANNEALING_BUDGET = 100_000;
const CELL_SIZES = [
  { x: 140, y: 100 },
  { x: 140, y: 80 },
  { x: 120, y: 80 },
  { x: 100, y: 80 },
];
const LAYERS = {
  algorithm: 'layered',
  edgeRouting: 'POLYLINE',
  'layered.cycleBreaking.strategy': 'DEPTH_FIRST',
  'layered.spacing.nodeNodeBetweenLayers': '80',
  'spacing.nodeNode': '60',
  'spacing.edgeNode': '40',
  'spacing.edgeEdge': '20',
  'spacing.componentComponent': '100',
};

/** Park and Miller's generator, so that a net always gets the same layout. */
function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/**
 * Layers suit a net that flows from one end to the other. One made of cycles reads better when it is spread
 * by its distances and then annealed on a grid. Both are tried, and the least cluttered drawing wins.
 */
export async function layOut(net: Net, elk: ELK): Promise<Net> {
  const indices = new Map(allNodes(net).map(({ name }, index) => [name, index]));
  const links = net.arcs.map(({ from, to }): Link => [indices.get(from) ?? 0, indices.get(to) ?? 0]);
  const isMarked = (index: number) => Number(Boolean(net.places[index]?.tokens));
  const order = [...indices.values()].sort((a, b) => isMarked(b) - isMarked(a));
  const items = order.length + links.length;
  if (items > MOST_ITEMS_FOR_LAYERS) {
    return drawnAs(net, links, inCells(spreadByPivots(order.length, links), CELL_SIZES[0]), false);
  }
  const polish = items <= MOST_ITEMS_TO_POLISH;
  const candidates = [drawnAs(net, links, await runElk(elk, order, links, LAYERS), polish)];
  if (!polish || !links.length) return candidates[0];

  const spread = centred(spreadByPivots(order.length, links));
  const random = seeded(1);
  for (let round = 0; round < Math.min(8, ANNEALING_BUDGET / items ** 2); round++) {
    const cells = readingFrom(order[0], anneal(spread, links, random));
    for (const size of CELL_SIZES) candidates.push(drawnAs(net, links, inCells(cells, size), polish));
  }
  const clutter = candidates.map(clutterOf);
  return candidates[clutter.indexOf(Math.min(...clutter))];
}

function inCells(cells: Point[], size: Point): Drawing {
  return { centres: cells.map(({ x, y }) => ({ x: x * size.x, y: y * size.y })), bends: [] };
}

function drawnAs(net: Net, links: Link[], { centres, bends }: Drawing, polish: boolean): Net {
  const spots = centres.map((centre) => snap(centre));
  const all = allItems(net);
  return produce(net, (draft) => {
    resetDrawing(draft, all);
    for (const [index, node] of allNodes(draft).entries()) Object.assign(node, spots[index]);
    for (const [index, [from, to]] of links.entries()) {
      const path = [spots[from], ...(bends[index] ?? []).map((bend) => snap(bend)), spots[to]];
      draft.arcs[index].points = withoutNeedlessBends(path, polish ? spots : undefined);
    }
    faceArcs(draft, all.nodes);
  });
}
