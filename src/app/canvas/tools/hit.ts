import { toItems } from '../../../core/net/edits/items.ts';
import { nodeNear } from '../../../core/net/geometry/scene.ts';
import type { Point } from '../../../core/net/schema.ts';
import { currentNet } from '../../store/document.ts';
import { currentScene } from '../scene.ts';

/** What lies under the pointer. Figures say so in data attributes, and so need no handlers of their own. */
export interface Hit {
  node?: string;
  arc?: string;
  note?: number;
  part?: Part;
  /** The index of the arc's bend. */
  bend?: number;
  /** The label that was hit, if one was. */
  label?: Element;
}

const PARTS = ['tokens', 'timing', 'handle'] as const;
type Part = (typeof PARTS)[number];

export function hitOf(target: Element, at: Point): Hit {
  // In a sketch one element draws many nodes.
  if (target.closest('[data-sketched]')) return { node: nodeNear(currentScene(), at)?.name };
  const read = (name: string) => target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
  const index = (name: string) => (read(name) === undefined ? undefined : Number(read(name)));
  return {
    node: read('node'),
    arc: read('arc'),
    note: index('note'),
    part: PARTS.find((part) => part === read('part')),
    bend: index('bend'),
    label: target.closest('.figure-label') ?? undefined,
  };
}

/** A finger is wider than a bar or a distant place, so one that comes within `reach` of a node's centre means it. */
export function fingerHitOf(target: Element, at: Point, reach: number): Hit {
  const hit = hitOf(target, at);
  const node = hit.part === 'handle' ? undefined : nodeNear(currentScene(), at, reach)?.name;
  return node === undefined || (node === hit.node && !hit.label) ? hit : { node };
}

export const hitsNothing = ({ node, arc, note }: Hit) => node === undefined && arc === undefined && note === undefined;

export function isPresent({ node = '', arc = '', note = -1 }: Hit): boolean {
  const { nodes, arcs } = currentScene();
  return nodes.has(node) || arcs.has(arc) || note in currentNet().notes;
}

const listOf = <Key>(key: Key | undefined) => (key === undefined ? [] : [key]);

export const itemsOf = ({ node, arc, note }: Hit) =>
  toItems({ nodes: listOf(node), arcs: listOf(arc), notes: listOf(note) });
