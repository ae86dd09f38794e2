import { times } from '../../core/net/geometry/plane.ts';
import type { Point } from '../../core/net/schema.ts';
import { matchesShortcut } from '../actions/keys.ts';
import { beginGesture, endGesture } from '../store/document.ts';
import { hasSelection } from '../store/selection.ts';
import { useTool } from '../store/tool.ts';
import { gridStep } from '../store/view.ts';
import { nudge, nudgeLabels, selectToward } from './keyboard.ts';
import { canvasHasKeys, panBy } from './viewport.ts';

const PAN_PIXELS = 80;
const LABEL_STEP = 5;
const WAYS = new Map([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

function move(way: Point): void {
  if (useTool.getState().pendingArc) selectToward(way, false);
  else if (hasSelection()) nudge(times(way, gridStep()));
  else panBy(times(way, PAN_PIXELS));
}

export const ARROW_COMMANDS: { id: string; label: string; modifiers: string; run(way: Point): void }[] = [
  { id: 'nudge', label: 'Move the selection, or the view', modifiers: '', run: move },
  { id: 'nudge-finely', label: 'Move by one pixel', modifiers: 'Shift+', run: nudge },
  { id: 'nudge-label', label: 'Move the label', modifiers: 'Mod+', run: (way) => nudgeLabels(times(way, LABEL_STEP)) },
  { id: 'select-toward', label: 'Select the node that way', modifiers: 'Alt+', run: (way) => selectToward(way, false) },
  { id: 'select-more', label: 'Select that node too', modifiers: 'Alt+Shift+', run: (way) => selectToward(way, true) },
];

/** A key that is held down makes one undo step. Returns the function that ends the listening. */
export function listenToArrows(): () => void {
  let held = false;
  const press = (event: KeyboardEvent) => {
    const way = WAYS.get(event.key);
    if (!way || event.defaultPrevented || !canvasHasKeys()) return;
    const command = ARROW_COMMANDS.find(({ modifiers }) => matchesShortcut(modifiers + event.key, event));
    if (!command) return;
    event.preventDefault();
    held = true;
    beginGesture();
    command.run(way);
  };
  const release = () => {
    if (held) endGesture();
    held = false;
  };
  const listeners = new AbortController();
  const { signal } = listeners;
  window.addEventListener('keydown', press, { signal });
  window.addEventListener('keyup', release, { signal });
  window.addEventListener('blur', release, { signal });
  return () => listeners.abort();
}
