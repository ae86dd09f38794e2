import { useViewportStore } from '@xyflow/react';
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Box } from '../../core/net/geometry/plane.ts';
import { partIn, type Scene } from '../../core/net/geometry/scene.ts';

/** So many nodes are drawn in full at any zoom, and so many where their labels can be read. */
const MOST_NODES = { always: 250, legible: 1500 };
const LEGIBLE_ZOOM = 0.5;
/** What is drawn reaches this far beyond the view, for the labels' sake, and follows a pan in such strides. */
const MARGIN = 100;

/** The part of the scene to draw in full: all of a small net, and of a large one what is in view, if that is little. */
export function useDetail(scene: Scene): Scene | undefined {
  const isSmall = scene.nodes.size <= MOST_NODES.always;
  const view = useViewportStore(
    useShallow(({ transform: [x, y, zoom], width, height }): (Box & { most: number }) | undefined => {
      if (isSmall) return undefined;
      const start = (offset: number) => MARGIN * (Math.floor(-offset / zoom / MARGIN) - 1);
      const length = (pixels: number) => MARGIN * (Math.ceil(pixels / zoom / MARGIN) + 3);
      const most = zoom >= LEGIBLE_ZOOM ? MOST_NODES.legible : MOST_NODES.always;
      return { x: start(x), y: start(y), width: length(width), height: length(height), most };
    }),
  );
  return useMemo(() => (view ? partIn(scene, view, view.most) : scene), [scene, view]);
}
