import { bendArcs, findArc } from '../../core/net/edits/arcs.ts';
import { countItems, type ItemList } from '../../core/net/edits/items.ts';
import { moveItems } from '../../core/net/edits/move.ts';
import { findNode } from '../../core/net/edits/nodes.ts';
import { isOne } from '../../core/net/geometry/captions.ts';
import { centreOf } from '../../core/net/geometry/outline.ts';
import {
  centreOfBox,
  distance,
  GRID,
  heading,
  leftOf,
  minus,
  plus,
  snap,
  times,
} from '../../core/net/geometry/plane.ts';
import { nodeNear } from '../../core/net/geometry/scene.ts';
import type { Arc, Point } from '../../core/net/schema.ts';
import { currentNet, edit } from '../store/document.ts';
import { select, useSelection } from '../store/selection.ts';
import { type NodeTool, useTool } from '../store/tool.ts';
import { snapped } from '../store/view.ts';
import { currentScene } from './scene.ts';
import { addNode, aimArc, finishArc } from './tools/drawing.ts';
import { type Hit, itemsOf } from './tools/hit.ts';
import { typeInto } from './tools/press.ts';
import { focusCanvas, reveal, visibleArea } from './viewport.ts';

const NODE_SPACING = 6 * GRID;

/** The one item that is selected, as if it had been pointed at. */
export function soleSelection(): Hit | undefined {
  const selection = useSelection.getState();
  if (countItems(selection) !== 1) return undefined;
  return { node: [...selection.nodes][0], arc: [...selection.arcs][0], note: [...selection.notes][0] };
}

/** Where the newest selected item is. */
function selectionSpot(): Point | undefined {
  const { nodes, arcs, notes } = useSelection.getState();
  const scene = currentScene();
  const node = scene.nodes.get([...nodes].at(-1) ?? '')?.node;
  return node ? centreOf(node) : (scene.arcs.get([...arcs][0])?.label ?? currentNet().notes[[...notes][0]]);
}

function goTo(items: ItemList): void {
  focusCanvas();
  select(items);
  const spot = selectionSpot();
  if (spot) reveal(spot);
  const node = soleSelection()?.node;
  if (node !== undefined) aimArc(node);
}

/** Steps through each node and the arcs that leave it, and then the notes. An arc being drawn visits nodes alone. */
export function selectNext(step: 1 | -1): void {
  const { nodes, arcs } = currentScene();
  const stops = new Map<string, Hit[]>([...nodes.keys()].map((node) => [node, [{ node }]]));
  const nodesOnly = useTool.getState().pendingArc;
  if (!nodesOnly) for (const { key, arc } of arcs.values()) stops.get(arc.from)?.push({ arc: key });
  const order: Hit[] = [
    ...[...stops.values()].flat(),
    ...(nodesOnly ? [] : currentNet().notes).map((_, note) => ({ note })),
  ];
  const now = soleSelection();
  const at = order.findIndex(({ node, arc, note }) => node === now?.node && arc === now?.arc && note === now?.note);
  const next = order.at(at < 0 ? Math.min(step, 0) : (at + step) % order.length);
  if (next) goTo(itemsOf(next));
}

/** Selects the nearest node in that direction, or adds it to the selection. */
export function selectToward(way: Point, adding: boolean): void {
  const from = selectionSpot() ?? centreOfBox(visibleArea());
  let best: string | undefined;
  let least = Infinity;
  for (const [name, { node }] of currentScene().nodes) {
    const toward = heading(from, centreOf(node));
    const cosine = toward.x * way.x + toward.y * way.y;
    const cost = distance(from, centreOf(node)) / cosine ** 2;
    if (cosine > 0.2 && cost > 0 && cost < least) [best, least] = [name, cost];
  }
  if (best === undefined) return;
  const kept = adding ? [...useSelection.getState().nodes].filter((name) => name !== best) : [];
  goTo({ nodes: [...kept, best] });
}

export function nudge(by: Point): void {
  const selection = useSelection.getState();
  const arcsAlone = selection.arcs.size === countItems(selection);
  edit((draft) => (arcsAlone ? bendArcs(draft, selection.arcs, by) : moveItems(draft, selection, by)));
  const spot = selectionSpot();
  if (spot) reveal(spot);
}

/** The labels of the selected nodes and arcs. One that has found its own place starts from there. */
export function nudgeLabels(by: Point): void {
  const { nodes, arcs } = useSelection.getState();
  const scene = currentScene();
  edit((draft) => {
    for (const name of nodes) {
      const [node, figure] = [findNode(draft, name), scene.nodes.get(name)];
      if (node && figure) node.labelOffset = snap(plus(minus(centreOfBox(figure.label.box), centreOf(node)), by), 1);
    }
    for (const key of arcs) {
      const arc = findArc(draft, key);
      if (arc && !isOne(arc.multiplicity)) arc.labelOffset = plus(arc.labelOffset ?? { x: 0, y: 0 }, by);
    }
  });
}

/** Beside the selection, or in the middle of the view, where no node is yet. It is brought into view. */
export function freeSpot(): Point {
  const selected = selectionSpot();
  const from = selected ?? centreOfBox(visibleArea());
  for (let reach = selected ? NODE_SPACING : 0; ; reach += NODE_SPACING) {
    const right = { x: reach, y: 0 };
    const spot = [right, times(leftOf(right), -1), leftOf(right)]
      .map((step) => snapped(plus(from, step)))
      .find((candidate) => !nodeNear(currentScene(), candidate, NODE_SPACING / 2));
    if (!spot) continue;
    reveal(spot);
    return spot;
  }
}

export function addNodeNearby(tool: NodeTool): void {
  focusCanvas();
  addNode(tool, freeSpot());
}

export function startArc(type: Arc['type']): void {
  focusCanvas();
  const from = soleSelection()?.node;
  if (from !== undefined) useTool.setState({ pendingArc: { from, type }, ghost: undefined });
}

export function addNextNode(): void {
  startArc('normal');
  aimArc(freeSpot());
  finishArc();
}

export function typeIntoSelection(part?: Hit['part']): void {
  const [hit, spot] = [soleSelection(), selectionSpot()];
  if (!hit || !spot) return;
  reveal(spot);
  typeInto({ ...hit, part }, spot);
}
