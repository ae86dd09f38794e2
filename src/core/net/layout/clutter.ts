import { overlaps, segmentMeetsBox, segmentsCross, segmentsOf } from '../geometry/plane.ts';
import { drawNet, sceneBounds } from '../geometry/scene.ts';
import type { Net } from '../schema.ts';

/** What each blemish costs. */
const COST = { slant: 0.5, labelOnArc: 0.8, bend: 1, labelOnOther: 2, crossing: 4, arcThroughNode: 8, nodeOnNode: 20 };
/** A drawing larger than this must be zoomed out, which costs in proportion, the more so the more nodes it has. */
const VIEW = { width: 900, height: 500, costPerNode: 0.4 };

/** How hard a drawing is to read. Only the comparison of two drawings of one net means anything. */
export function clutterOf(net: Net): number {
  const scene = drawNet(net);
  const nodes = [...scene.nodes.values()];
  const segments = [...scene.arcs.values()].flatMap((arc) => segmentsOf(arc.points).map((ends) => ({ arc, ends })));
  let cost = COST.bend * net.arcs.reduce((sum, { points }) => sum + points.length, 0);
  for (const { source, target } of scene.arcs.values()) {
    if (source.x !== target.x && source.y !== target.y) cost += COST.slant;
  }
  for (const [at, { ends }] of segments.entries()) {
    cost += COST.crossing * segments.slice(0, at).filter((other) => segmentsCross(...ends, ...other.ends)).length;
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
