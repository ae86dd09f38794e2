import { leftOf, minus, overlaps, segmentMeetsBox, segmentsOf } from '../../../core/net/geometry/plane.ts';
import { type ArcFigure, drawNet, sceneBounds } from '../../../core/net/geometry/scene.ts';
import type { Net, Point } from '../../../core/net/schema.ts';

/** What each blemish costs, against one crossing of two arcs. */
const COST = { bend: 0.3, labelOnArc: 0.5, labelOnOther: 2, arcThroughNode: 4, nodeOnNode: 20 };
/** A drawing larger than this must be zoomed out, which costs in proportion, the more so the more nodes it has. */
const VIEW = { width: 900, height: 460, costPerNode: 0.5 };

function cross([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean {
  const side = (from: Point, to: Point, point: Point) => {
    const [normal, away] = [leftOf(minus(to, from)), minus(point, from)];
    return normal.x * away.x + normal.y * away.y;
  };
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** How hard a drawing is to read. Only the comparison of two drawings of one net means anything. */
export function clutterOf(net: Net): number {
  const scene = drawNet(net);
  const nodes = [...scene.nodes.values()];
  const segments = [...scene.arcs.values()].flatMap((arc: ArcFigure) =>
    segmentsOf(arc.points).map((ends) => ({ arc, ends })),
  );
  let cost = COST.bend * net.arcs.reduce((sum, { points }) => sum + points.length, 0);
  for (const [at, { ends }] of segments.entries()) {
    cost += segments.slice(0, at).filter((other) => cross(ends, other.ends)).length;
  }
  for (const { node, body, label } of nodes) {
    for (const { arc, ends } of segments) {
      if (segmentMeetsBox(...ends, label.box)) cost += COST.labelOnArc;
      if (arc.source !== node && arc.target !== node && segmentMeetsBox(...ends, body)) cost += COST.arcThroughNode;
    }
    for (const other of nodes) {
      if (other.node === node) continue;
      if (overlaps(body, other.body)) cost += COST.nodeOnNode;
      if (overlaps(label.box, other.body) || overlaps(label.box, other.label.box)) cost += COST.labelOnOther;
    }
  }
  const { width = 0, height = 0 } = sceneBounds(scene, []) ?? {};
  return cost + VIEW.costPerNode * nodes.length * Math.max(1, width / VIEW.width, height / VIEW.height);
}
