import type { ELK, ElkNode, LayoutOptions } from 'elkjs/lib/elk-api.js';
import { PLACE_RADIUS } from '../geometry/outline.ts';
import type { Point } from '../schema.ts';
import type { Link } from './anneal.ts';

const SIZE = 2 * PLACE_RADIUS;

/** By the index of each node and of each arc. */
export interface Drawing {
  centres: Point[];
  bends: Point[][];
}

/** `order` lists the nodes' indices; ELK cuts cycles at those that come first. */
export async function runElk(elk: ELK, order: number[], links: Link[], options: LayoutOptions): Promise<Drawing> {
  const { children = [], edges = [] }: ElkNode = await elk.layout({
    id: 'net',
    layoutOptions: Object.fromEntries(Object.entries(options).map(([key, value]) => [`elk.${key}`, value])),
    children: order.map((index) => ({ id: String(index), width: SIZE, height: SIZE })),
    edges: links.map(([from, to], index) => ({ id: `arc${index}`, sources: [String(from)], targets: [String(to)] })),
  });
  const centres: Point[] = [];
  for (const { id, x = 0, y = 0 } of children) centres[Number(id)] = { x: x + SIZE / 2, y: y + SIZE / 2 };
  return { centres, bends: edges.map(({ sections }) => sections?.[0]?.bendPoints ?? []) };
}
