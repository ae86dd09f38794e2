import { create } from 'zustand';
import type { Listing } from '../../../core/states/views/stateOrder.ts';
import { currentNet, useDocument } from '../../store/document.ts';

interface Settings extends Listing {
  view: 'graph' | 'table' | 'chain';
  /** The coverability graph is shown where there is one. */
  covering: boolean;
  sheet: 'generator' | 'jumps' | 'balance';
  /** Formulas use the parameters' names, not their values. */
  named: boolean;
}

const UNSORTED = { sortBy: 'state', descending: false, filter: '' } as const;

/** In three phases each start is a vanishing state, and they would drown the others. */
const showsVanishing = () => currentNet().firing === 'atomic';

/** These outlast the panel, and are shared with its large view. */
export const useStatesSettings = create<Settings>(() => ({
  view: 'graph',
  showVanishing: showsVanishing(),
  covering: true,
  sheet: 'generator',
  named: true,
  ...UNSORTED,
}));

export const set = (change: Partial<Settings>) => useStatesSettings.setState(change);

useDocument.subscribe(({ opening, net }, before) => {
  if (opening !== before.opening) set(UNSORTED);
  if (net.firing !== before.net.firing) set({ showVanishing: showsVanishing() });
  const isByPlace = typeof useStatesSettings.getState().sortBy === 'number';
  if (isByPlace && net.places.length !== before.net.places.length) set({ sortBy: 'state' });
});
