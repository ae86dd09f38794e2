import type { ELK } from 'elkjs/lib/elk-api.js';
import { produce } from 'immer';
import { faceArcs, resetDrawing } from '../edits/arrange.ts';
import { allItems } from '../edits/items.ts';
import { allNodes } from '../edits/nodes.ts';
import { GRID, snap } from '../geometry/plane.ts';
import type { Net, Point } from '../schema.ts';
import { anneal, type Link } from './anneal.ts';
import { clutterOf } from './clutter.ts';
import { type Drawing, runElk } from './elkGraph.ts';
import { spreadByPivots } from './pivots.ts';
import { spreadByStress } from './stress.ts';
import { centred, readingFrom, withoutNeedlessBends } from './tidy.ts';

/** Beyond this many nodes and arcs only layers are tried: the other ways take quadratic time or more. */
const MOST_ITEMS_TO_POLISH = 400;
/** Beyond this many, layers take many seconds too, and make a ribbon that no screen shows. */
const MOST_ITEMS_FOR_LAYERS = 1000;
/** With so many arcs to a node, and in all, layers give each arc a lane of its own and the nodes are lost among them. */
const DENSE = { arcsPerNode: 2, arcs: 150, mostNodes: 600 };
const SCREEN_ASPECT = 1.7;
const LETTER_WIDTH = 7;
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
  const random = seeded(1);
  if (links.length > Math.max(DENSE.arcs, DENSE.arcsPerNode * order.length) && order.length <= DENSE.mostNodes) {
    const size = cellFor([...indices.keys()]);
    const cells = spreadByStress(order.length, links, (SCREEN_ASPECT * size.y) / size.x, random);
    return drawnAs(net, links, inCells(cells, size), false);
  }
  if (items > MOST_ITEMS_FOR_LAYERS) {
    return drawnAs(net, links, inCells(spreadByPivots(order.length, links), CELL_SIZES[0]), false);
  }
  const polish = items <= MOST_ITEMS_TO_POLISH;
  const layers = runElk(elk, order, links, LAYERS).then((drawing) => drawnAs(net, links, drawing, polish));
  if (!polish || !links.length) return layers;

  // In the page, the layers are meanwhile worked out on another core.
  const candidates: Net[] = [];
  const spread = centred(spreadByPivots(order.length, links));
  for (let round = 0; round < Math.min(8, ANNEALING_BUDGET / items ** 2); round++) {
    const cells = readingFrom(order[0], anneal(spread, links, random));
    for (const size of CELL_SIZES) candidates.push(drawnAs(net, links, inCells(cells, size), polish));
  }
  candidates.unshift(await layers);
  const clutter = candidates.map(clutterOf);
  return candidates[clutter.indexOf(Math.min(...clutter))];
}

/** Wide enough for most of the names. */
function cellFor(names: string[]): Point {
  const lengths = names.map(({ length }) => length).sort((a, b) => a - b);
  const width = Math.min(300, LETTER_WIDTH * lengths[Math.floor(0.9 * lengths.length)] + GRID);
  return snap({ x: Math.max(CELL_SIZES[0].x, width), y: CELL_SIZES[0].y });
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
