import { produce } from 'immer';
import { allNodes, isPlaced } from '../edits/nodes.ts';
import { centreOf } from '../geometry/outline.ts';
import { boundsOf, GRID, snap } from '../geometry/plane.ts';
import type { Net } from '../schema.ts';

const SPACING = 7 * GRID;

/** Lays out a net whose nodes lack coordinates, and returns any other as it is. */
export async function placeNodes(net: Net, layOut: (net: Net) => Promise<Net>): Promise<Net> {
  if (allNodes(net).every(isPlaced)) return net;
  if (allNodes(net).some(isPlaced)) return withRestInRows(net);
  try {
    return await layOut(net);
  } catch {
    // A net must open even where the layout engine cannot be fetched or gives up.
    return withRestInRows(net);
  }
}

/** Keeps what is drawn, and lines up the other nodes beneath it. */
function withRestInRows(net: Net): Net {
  const drawn = boundsOf([{ x: 0, y: 0 }, ...allNodes(net).filter(isPlaced).map(centreOf)]);
  return produce(net, (draft) => {
    const rest = allNodes(draft).filter((node) => !isPlaced(node));
    const columns = Math.ceil(Math.sqrt(2 * rest.length));
    for (const [at, node] of rest.entries()) {
      const [column, row] = [at % columns, 1 + Math.floor(at / columns)];
      Object.assign(node, snap({ x: drawn.x + column * SPACING, y: drawn.y + drawn.height + row * SPACING }));
    }
  });
}
