import type { Action } from '../actions/action.ts';
import { formatShortcut } from '../actions/keys.ts';

export function Shortcut({ action: { keys } }: { action: Action }) {
  return keys?.[0] && <kbd className="option-aside">{formatShortcut(keys[0])}</kbd>;
}
