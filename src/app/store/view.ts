import { create } from 'zustand';
import { GRID, snap } from '../../core/net/geometry/plane.ts';
import type { Point } from '../../core/net/schema.ts';

export const useView = create(() => ({
  showResults: true,
  showBottleneck: true,
  showFindings: true,
  snapToGrid: true,
  presenting: false,
  /** No result shows anywhere, so that a class can guess. */
  concealed: false,
}));

export const gridStep = () => (useView.getState().snapToGrid ? GRID : 1);

/** On the grid, or on a whole pixel when snapping is off or the point is to be `free` of it. */
export const snapped = (point: Point, free = false) => snap(point, free ? 1 : gridStep());
