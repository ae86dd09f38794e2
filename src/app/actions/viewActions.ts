import { openOverlay } from '../shell/overlay.ts';
import { type Preferences, prefer, usePreferences } from '../store/preferences.ts';
import type { Action } from './action.ts';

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
