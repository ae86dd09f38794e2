import { create } from 'zustand';
import { GRID, snap } from '../../core/net/geometry/plane.ts';
import type { Point } from '../../core/net/schema.ts';
import { prefer, usePreferences } from './preferences.ts';

const { showResults, showBottleneck, showFindings, snapToGrid } = usePreferences.getState();
const remembered = { showResults, showBottleneck, showFindings, snapToGrid };

export const useView = create(() => ({
  ...remembered,
  presenting: false,
  /** No result shows anywhere, so that a class can guess. */
  concealed: false,
}));

export type ViewSetting = keyof ReturnType<typeof useView.getState>;

/** The user's own choice, which unlike a link's is kept for the next visit. */
export function toggleView(setting: ViewSetting): void {
  const change = { [setting]: !useView.getState()[setting] };
  useView.setState(change);
  if (setting in remembered) prefer(change);
}

export const gridStep = () => (useView.getState().snapToGrid ? GRID : 1);

/** On the grid, or on a whole pixel when snapping is off or the point is to be `free` of it. */
export const snapped = (point: Point, free = false) => snap(point, free ? 1 : gridStep());
