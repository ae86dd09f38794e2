import { type Action, isEnabled } from './action.ts';
import { matchesShortcut } from './keys.ts';

const TEXT_FIELDS = 'input:not([type=range], [type=checkbox], [type=radio]), textarea, select, [contenteditable=true]';
const OVERLAYS = '[role=dialog], [role=alertdialog], [role=menu]';
const NAVIGATION_KEYS = /^(Arrow|Page|Home$|End$)/;

/** Runs the action that a key press stands for, unless the focused control has a use for the key. */
export function dispatchKey(actions: readonly Action[], event: KeyboardEvent): void {
  // Autofill sends key events that have no key.
  if (event.defaultPrevented || event.isComposing || !event.key) return;
  const action = actions.find(
    (candidate) =>
      !candidate.nativeKeys && candidate.keys?.some((keys) => matchesShortcut(keys, event)) && isEnabled(candidate),
  );
  if (!action || (event.target instanceof Element && keepsKey(event.target, event, action))) return;
  event.preventDefault();
  // Leaving a field commits it, so that what is saved is what was typed.
  if (!action.movesFocus && event.target instanceof HTMLElement && event.target.matches(TEXT_FIELDS))
    event.target.blur();
  action.run();
}

function keepsKey(target: Element, { key, ctrlKey, metaKey }: KeyboardEvent, { group, movesFocus }: Action): boolean {
  if (target.closest(OVERLAYS)) return true;
  if (movesFocus) return false;
  if (target.matches(TEXT_FIELDS)) return !((ctrlKey || metaKey) && (group === 'File' || group === 'Help'));
  if (target.matches('input')) return NAVIGATION_KEYS.test(key) || key === ' ';
  return target.matches('button, a, summary') && (key === 'Enter' || key === ' ');
}
