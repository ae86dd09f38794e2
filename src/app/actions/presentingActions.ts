import { openOverlay } from '../store/overlay.ts';
import type { Action } from './action.ts';
import { toggle } from './canvasActions.ts';

export const togglePresenting: Action = {
  id: 'present',
  label: 'Present',
  group: 'View',
  keys: ['Shift+f'],
  ...toggle('presenting'),
};
export const toggleConcealed: Action = {
  id: 'conceal',
  label: 'Hide all results',
  group: 'View',
  keys: ['q'],
  ...toggle('concealed'),
};
export const openReport: Action = {
  id: 'file.report',
  label: 'Print a report…',
  group: 'File',
  run: () => openOverlay('report'),
};
