import { times } from '../../core/net/geometry/plane.ts';
import type { Point } from '../../core/net/schema.ts';
import { nudge, selectNext, selectToward, typeIntoSelection } from '../canvas/keyboard.ts';
import { dropArc, finishArc } from '../canvas/tools/drawing.ts';
import { canvasHasKeys, fitNet, panBy, resetZoom, zoomBy } from '../canvas/viewport.ts';
import { hasSelection, select } from '../store/selection.ts';
import { chooseTool, useTool } from '../store/tool.ts';
import { gridStep, useView } from '../store/view.ts';
import type { Action } from './action.ts';
import { inGroup } from './inGroup.ts';

const PAN_PIXELS = 80;

function toggle(setting: 'showResults' | 'snapToGrid') {
  const isChecked = () => useView.getState()[setting];
  return { isChecked, run: () => useView.setState({ [setting]: !isChecked() }) };
}

function stepBack(): void {
  const { pendingArc, tool } = useTool.getState();
  if (pendingArc) dropArc();
  else if (tool !== 'select') chooseTool('select');
  else select();
}

const viewActions = inGroup('View', [
  { id: 'fit', label: 'Fit the net', keys: ['f'], run: fitNet },
  { id: 'zoom-in', label: 'Zoom in', keys: ['Mod++', 'Mod+='], run: () => zoomBy(1) },
  { id: 'zoom-out', label: 'Zoom out', keys: ['Mod+-'], run: () => zoomBy(-1) },
  { id: 'zoom-reset', label: 'Zoom to 100 %', keys: ['Mod+0'], run: resetZoom },
  { id: 'show-results', label: 'Results on the net', keys: ['o'], ...toggle('showResults') },
  { id: 'snap-to-grid', label: 'Snap to the grid', keys: ['g'], ...toggle('snapToGrid') },
]);

const WAYS = { Left: { x: -1, y: 0 }, Right: { x: 1, y: 0 }, Up: { x: 0, y: -1 }, Down: { x: 0, y: 1 } };

/** One action for all four arrow keys. */
function arrows(modifiers: string, run: (way: Point) => void) {
  const ways = new Map(Object.entries(WAYS).map(([name, way]) => [`Arrow${name}`, way]));
  return {
    keys: [...ways.keys()].map((key) => modifiers + key),
    run(key?: string) {
      const way = ways.get(key ?? '');
      if (way) run(way);
    },
  };
}

const keyActions = inGroup('Edit', [
  { id: 'step-back', label: 'Cancel, or select nothing', keys: ['Escape'], run: stepBack },
  { id: 'select-next', label: 'Select the next item', keys: ['.', ']'], run: () => selectNext(1) },
  { id: 'select-previous', label: 'Select the previous item', keys: [',', '['], run: () => selectNext(-1) },
  ...[
    {
      id: 'confirm',
      label: 'Rename, or end the arc here',
      keys: ['Enter'],
      run: () => (useTool.getState().pendingArc ? finishArc() : typeIntoSelection()),
    },
    {
      id: 'nudge',
      label: 'Move the selection, or the view',
      ...arrows('', (way) => {
        if (useTool.getState().pendingArc) selectToward(way, false);
        else if (hasSelection()) nudge(times(way, gridStep()));
        else panBy(times(way, PAN_PIXELS));
      }),
    },
    { id: 'nudge-finely', label: 'Move by one pixel', ...arrows('Shift+', nudge) },
    { id: 'select-toward', label: 'Select the node that way', ...arrows('Alt+', (way) => selectToward(way, false)) },
    { id: 'select-more', label: 'Select that node too', ...arrows('Alt+Shift+', (way) => selectToward(way, true)) },
  ].map((action) => ({ ...action, isEnabled: canvasHasKeys })),
]);

export const canvasActions: Action[] = [
  ...viewActions,
  ...keyActions.map((action) => ({ ...action, keyboardOnly: true })),
];
