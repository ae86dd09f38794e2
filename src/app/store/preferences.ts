import * as v from 'valibot';
import { create } from 'zustand';

const STORAGE_KEY = 'semiflow:preferences';

/** Each entry falls back alone, so one that another version wrote does not cost the rest. */
const schema = v.object({
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  panelWidth: v.fallback(v.number(), 360),
  dockOpen: v.fallback(v.boolean(), true),
  /** The invitation to drag a slider has been taken up or dismissed. */
  knowsSliders: v.fallback(v.boolean(), false),
  showResults: v.fallback(v.boolean(), true),
  showBottleneck: v.fallback(v.boolean(), true),
  showFindings: v.fallback(v.boolean(), true),
  snapToGrid: v.fallback(v.boolean(), true),
});

export type Preferences = v.InferOutput<typeof schema>;

function load(): Preferences {
  try {
    return v.parse(schema, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
  } catch {
    return v.parse(schema, {});
  }
}

export const usePreferences = create<Preferences>(load);

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...load(), ...change }));
  } catch {
    // Where storage is forbidden, preferences last for the visit.
  }
}
