import { useEffect, useMemo, useState } from 'react';
import { allNodes } from '../../../core/net/edits/nodes.ts';
import { drawNet, sceneBounds } from '../../../core/net/geometry/scene.ts';
import type { Net } from '../../../core/net/schema.ts';
import { PlainArc, PlainNode } from '../../canvas/figures/PlainFigures.tsx';
import { withLayout } from '../../canvas/layout/withLayout.ts';
import './NetDrawing.css';

const MARGIN = 16;
/** A tiny net is enlarged no further. */
const MOST_ZOOM = 1.2;

interface NetDrawingProps {
  net: Net;
  label: string;
  lit?: string[];
}

/** A net that cannot be edited, fitted to its box. */
export function NetDrawing({ net, label, lit = [] }: NetDrawingProps) {
  const placed = usePlaced(net);
  const scene = useMemo(() => placed && drawNet(placed), [placed]);
  const box = scene && sceneBounds(scene, []);
  const [width, height] = [(box?.width ?? 0) + 2 * MARGIN, (box?.height ?? 0) + 2 * MARGIN];
  return (
    <div className="net-drawing">
      {scene && box && (
        <svg
          role="img"
          aria-label={label}
          viewBox={`${box.x - MARGIN} ${box.y - MARGIN} ${width} ${height}`}
          style={{ maxWidth: MOST_ZOOM * width }}
        >
          {[...scene.arcs.values()].map((figure) => (
            <PlainArc key={figure.key} figure={figure} />
          ))}
          {[...scene.nodes].map(([name, figure]) => (
            <PlainNode key={name} figure={figure} isLit={lit.includes(name)} />
          ))}
        </svg>
      )}
    </div>
  );
}

function usePlaced(net: Net): Net | undefined {
  const isPlaced = allNodes(net).every(({ x }) => x !== undefined);
  const [laidOut, setLaidOut] = useState<{ from: Net; to: Net }>();
  useEffect(() => {
    // Each layout has its own worker, so that of an earlier net may end last.
    let isWanted = true;
    if (!isPlaced) withLayout(net).then((to) => isWanted && setLaidOut({ from: net, to }));
    return () => {
      isWanted = false;
    };
  }, [net, isPlaced]);
  return isPlaced ? net : laidOut?.from === net ? laidOut.to : undefined;
}
