import { focusNextRegion, focusProperties } from '../shell/regions.ts';
import { openOverlay } from '../store/overlay.ts';
import { type Preferences, prefer, usePreferences } from '../store/preferences.ts';
import type { Action } from './action.ts';
import { inGroup } from './inGroup.ts';

const themeAction = (theme: Preferences['theme'], label: string): Action => ({
  id: `theme-${theme}`,
  label,
  group: 'View',
  isChecked: () => usePreferences.getState().theme === theme,
  run: () => prefer({ theme }),
});

export const themeActions = [
  themeAction('system', 'Theme of the system'),
  themeAction('light', 'Light theme'),
  themeAction('dark', 'Dark theme'),
];

export const toggleDock: Action = {
  id: 'toggle-dock',
  label: 'Parameters dock',
  group: 'View',
  keys: ['Mod+j'],
  isChecked: () => usePreferences.getState().dockOpen,
  run: () => prefer({ dockOpen: !usePreferences.getState().dockOpen }),
};

export const focusActions: Action[] = inGroup('View', [
  { id: 'next-region', label: 'Go to the next panel', keys: ['F6'], run: () => focusNextRegion(1) },
  { id: 'previous-region', label: 'Go to the previous panel', keys: ['Shift+F6'], run: () => focusNextRegion(-1) },
  { id: 'properties', label: 'Go to the properties', keys: ['Alt+Enter'], run: focusProperties },
]).map((action) => ({ ...action, keyboardOnly: true, movesFocus: true }));

export const openPalette: Action = {
  id: 'palette',
  label: 'Find a command or node…',
  group: 'Help',
  keys: ['Mod+k'],
  run: () => openOverlay('palette'),
};

export const helpActions: Action[] = [
  openPalette,
  { id: 'shortcuts', label: 'Keyboard shortcuts', group: 'Help', keys: ['?'], run: () => openOverlay('shortcuts') },
  { id: 'expressions', label: 'Expressions and measures', group: 'Help', run: () => openOverlay('expressions') },
];
