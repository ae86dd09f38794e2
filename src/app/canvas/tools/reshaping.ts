import { findArc } from '../../../core/net/edits/arcs.ts';
import { findNode } from '../../../core/net/edits/nodes.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import { centreOfBox, distanceToSegment, minus, plus, segmentsOf, snap } from '../../../core/net/geometry/plane.ts';
import type { ArcFigure } from '../../../core/net/geometry/scene.ts';
import { edit, reviseGesture } from '../../store/document.ts';
import { select } from '../../store/selection.ts';
import { snapped } from '../../store/view.ts';
import { currentScene } from '../scene.ts';
import { toNetPoint } from '../viewport.ts';
import type { Gesture, Pointer } from './gesture.ts';
import type { Hit } from './hit.ts';

/** A bend that lies this close to the line between its neighbours is no bend. */
const STRAIGHT = 4;

/** Drags the bend at that index, or a new one from where the arc was pressed. */
export function bendGesture(
  { key, arc, source, target }: ArcFigure,
  bend: number | undefined,
  press: Pointer,
): Gesture {
  const path = [centreOf(source), ...arc.points, centreOf(target)];
  const gaps = segmentsOf(path).map(([a, b]) => distanceToSegment(press.at, a, b));
  const index = bend ?? gaps.indexOf(Math.min(...gaps));
  const replaced = bend === undefined ? 0 : 1;
  const drag = ({ at, alt }: Pointer) => {
    const point = snapped(at, alt);
    const bends = distanceToSegment(point, path[index], path[index + 1 + replaced]) > STRAIGHT ? [point] : [];
    if (bends.length || replaced)
      reviseGesture((draft) => findArc(draft, key)?.points.splice(index, replaced, ...bends));
    else reviseGesture(() => {});
    select({ arcs: [key] });
  };
  if (!replaced) return { drag };
  return { drag, doubleClick: () => edit((draft) => findArc(draft, key)?.points.splice(index, 1)) };
}

export function labelGesture(label: Element, { node, arc }: Hit, press: Pointer): Gesture {
  const { nodes, arcs } = currentScene();
  const owner = nodes.get(node ?? '')?.node;
  const home = owner ? centreOf(owner) : arcs.get(arc ?? '')?.label;
  if (!home) return {};
  const start = minus(toNetPoint(centreOfBox(label.getBoundingClientRect())), home);
  return {
    drag: ({ at }) =>
      reviseGesture((draft) => {
        const item = owner ? findNode(draft, owner.name) : findArc(draft, arc ?? '');
        if (item) item.labelOffset = snap(plus(start, minus(at, press.at)), 1);
      }),
  };
}
