import type { Action } from './action.ts';

export function inGroup(group: Action['group'], actions: Omit<Action, 'group'>[]): Action[] {
  return actions.map((action) => ({ ...action, group }));
}
