import { type ItemList, type Items, toItems } from '../../../core/net/edits/items.ts';
import { moveItems } from '../../../core/net/edits/move.ts';
import { findNode } from '../../../core/net/edits/nodes.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import { boundsOf, boxAround, minus, plus } from '../../../core/net/geometry/plane.ts';
import { itemsIn } from '../../../core/net/geometry/scene.ts';
import { currentNet, reviseGesture } from '../../store/document.ts';
import { select, useSelection } from '../../store/selection.ts';
import { useTool } from '../../store/tool.ts';
import { snapped } from '../../store/view.ts';
import { currentScene } from '../scene.ts';
import { currentZoom } from '../viewport.ts';
import type { Gesture, Pointer } from './gesture.ts';
import { type Hit, itemsOf } from './hit.ts';

/** The size of the box that tells a resting finger that it may now drag a marquee. */
const HELD_BOX = 64;

function combine(a: Items, b: Items, how: <Key>(a: ReadonlySet<Key>, b: ReadonlySet<Key>) => Key[]): ItemList {
  return { nodes: how(a.nodes, b.nodes), arcs: how(a.arcs, b.arcs), notes: how(a.notes, b.notes) };
}

const union = (a: Items, b: Items) => combine(a, b, (x, y) => [...x, ...y]);
const toggled = (a: Items, b: Items) => combine(a, b, (x, y) => [...x, ...y].filter((k) => x.has(k) !== y.has(k)));

/** A click selects what was hit; with Shift it adds it or takes it out. */
export function selectHit(hit: Hit, { shift }: Pointer): void {
  select(shift ? toggled(useSelection.getState(), itemsOf(hit)) : itemsOf(hit));
}

export function marqueeGesture(press: Pointer): Gesture {
  const before = useSelection.getState();
  const end = () => useTool.setState({ marquee: undefined });
  return {
    click: () => selectHit({}, press),
    hold: () => useTool.setState({ marquee: boxAround(press.at, HELD_BOX / currentZoom(), HELD_BOX / currentZoom()) }),
    drag({ at }) {
      const marquee = boundsOf([press.at, at]);
      const caught = itemsIn(currentScene(), currentNet().notes, marquee);
      useTool.setState({ marquee });
      select(press.shift ? union(before, caught) : caught);
    },
    drop: end,
    cancel() {
      end();
      select(before);
    },
  };
}

/** Moves the node or note that was hit, and with it the selection that it belongs to. */
export function moveGesture(hit: Hit, press: Pointer): Gesture {
  const net = currentNet();
  const node = hit.node === undefined ? undefined : findNode(net, hit.node);
  const origin = node ? centreOf(node) : net.notes[hit.note ?? 0];
  const selection = useSelection.getState();
  const belongs = node ? selection.nodes.has(node.name) : selection.notes.has(hit.note ?? 0);
  const moved = belongs || press.shift ? toItems(union(selection, itemsOf(hit))) : itemsOf(hit);
  let last: Pointer['at'] | undefined;
  return {
    click: () => selectHit(hit, press),
    drag({ at, alt }) {
      const by = minus(snapped(plus(origin, minus(at, press.at)), alt), origin);
      if (!last) select(moved);
      if (by.x !== last?.x || by.y !== last.y) reviseGesture((draft) => moveItems(draft, moved, by));
      last = by;
    },
  };
}
