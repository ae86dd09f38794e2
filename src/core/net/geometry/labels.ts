import type { NetNode } from '../edits/nodes.ts';
import type { Point } from '../schema.ts';
import { centreOf } from './outline.ts';
import { type Box, boxAround, centreOfBox, overlaps, plus, segmentMeetsBox } from './plane.ts';

const GAP = 4;
const BELOW = { x: 0, y: 1 };
const ABOVE = { x: 0, y: -1 };
/** After below and above, in order of preference: beside the node, then at its corners. */
const OTHER_SIDES = [0, 1, -1].flatMap((y) => [1, -1].map((x) => ({ x, y })));

export interface Label {
  box: Box;
  /** The edge of the box that the text keeps to, which is the one next to the node. */
  anchor: 'start' | 'middle' | 'end';
}

interface Obstacles {
  segments: [Point, Point][];
  boxes: Box[];
}

type Size = Pick<Box, 'width' | 'height'>;

function labelAt(side: Point, body: Box, { width, height }: Size): Label {
  const corner = side.x && side.y;
  const centre = plus(centreOfBox(body), {
    x: side.x * (((corner ? 0.5 : 1) * body.width + width) / 2 + GAP),
    y: side.y * ((body.height + height) / 2 + (corner ? 1 : GAP)),
  });
  return { box: boxAround(centre, width, height), anchor: side.x > 0 ? 'start' : side.x < 0 ? 'end' : 'middle' };
}

/** Where the user put it; otherwise on the first side of the node's body that meets the fewest obstacles. */
export function placeLabel(node: NetNode, body: Box, size: Size, { segments, boxes }: Obstacles): Label {
  if (node.labelOffset) {
    return { box: boxAround(plus(centreOf(node), node.labelOffset), size.width, size.height), anchor: 'middle' };
  }
  const sides = [...('delay' in node ? [ABOVE, BELOW] : [BELOW, ABOVE]), ...OTHER_SIDES];
  let best = labelAt(sides[0], body, size);
  let least = Infinity;
  for (const side of sides) {
    const label = labelAt(side, body, size);
    // An arc through the middle of a label does more harm than one that grazes its end.
    const middle = boxAround(centreOfBox(label.box), size.width / 2, size.height);
    let clashes = 0;
    for (const [a, b] of segments)
      if (segmentMeetsBox(a, b, label.box)) clashes += segmentMeetsBox(a, b, middle) ? 2 : 1;
    for (const box of boxes) if (overlaps(box, label.box)) clashes += 4;
    if (clashes === 0) return label;
    if (clashes < least) [best, least] = [label, clashes];
  }
  return best;
}
