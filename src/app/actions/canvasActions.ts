import { ARROW_COMMANDS } from '../canvas/arrowKeys.ts';
import { selectNext, typeIntoSelection } from '../canvas/keyboard.ts';
import { dropArc, finishArc } from '../canvas/tools/drawing.ts';
import { canvasHasKeys, fitNet, focusCanvas, resetZoom, zoomBy } from '../canvas/viewport.ts';
import { select } from '../store/selection.ts';
import { chooseTool, useTool } from '../store/tool.ts';
import { toggleView, useView, type ViewSetting } from '../store/view.ts';
import type { Action } from './action.ts';
import { inGroup } from './inGroup.ts';

export function toggle(setting: ViewSetting) {
  return { isChecked: () => useView.getState()[setting], run: () => toggleView(setting) };
}

function stepBack(): void {
  const { pendingArc, tool } = useTool.getState();
  if (pendingArc) dropArc();
  else if (tool !== 'select') chooseTool('select');
  else if (canvasHasKeys()) select();
  focusCanvas();
}

const viewActions = inGroup('View', [
  { id: 'fit', label: 'Fit the net', keys: ['f'], run: fitNet },
  { id: 'zoom-in', label: 'Zoom in', keys: ['Mod++', 'Mod+='], run: () => zoomBy(1) },
  { id: 'zoom-out', label: 'Zoom out', keys: ['Mod+-'], run: () => zoomBy(-1) },
  { id: 'zoom-reset', label: 'Zoom to 100 %', keys: ['Mod+0'], run: resetZoom },
  { id: 'show-results', label: 'Results on the net', keys: ['o'], ...toggle('showResults') },
  { id: 'show-bottleneck', label: 'Bottleneck on the net', ...toggle('showBottleneck') },
  { id: 'snap-to-grid', label: 'Snap to the grid', keys: ['g'], ...toggle('snapToGrid') },
]);

const keyActions = inGroup('Edit', [
  { id: 'step-back', label: 'Cancel, or go back to the net', keys: ['Escape'], run: stepBack },
  {
    id: 'confirm',
    label: 'Rename, or end the arc here',
    keys: ['Enter'],
    isEnabled: canvasHasKeys,
    run: () => (useTool.getState().pendingArc ? finishArc() : typeIntoSelection()),
  },
  { id: 'select-next', label: 'Select the next item', keys: ['.', ']'], run: () => selectNext(1) },
  { id: 'select-previous', label: 'Select the previous item', keys: [',', '['], run: () => selectNext(-1) },
  // The canvas listens for these itself, since each is one command for four keys.
  ...ARROW_COMMANDS.map(({ id, label, modifiers }) => ({
    id,
    label,
    keys: [`${modifiers}Arrows`],
    nativeKeys: true,
    run: focusCanvas,
  })),
]);

export const canvasActions: Action[] = [
  ...viewActions,
  ...keyActions.map((action) => ({ ...action, keyboardOnly: true })),
];
