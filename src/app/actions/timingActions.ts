import type { Net } from '../../core/net/schema.ts';
import { currentNet, edit } from '../store/document.ts';
import type { Action } from './action.ts';

export function setUntimed(untimed: boolean): void {
  edit((draft) => (untimed ? Object.assign(draft, { untimed }) : delete draft.untimed));
}

export const setFiring = (firing: Net['firing']) => edit((draft) => Object.assign(draft, { firing }));

export const timingActions: Action[] = [
  {
    id: 'three-phase',
    label: 'Three-phase firing',
    group: 'Edit',
    isChecked: () => currentNet().firing === 'three-phase',
    run: () => setFiring(currentNet().firing === 'atomic' ? 'three-phase' : 'atomic'),
  },
  {
    id: 'untimed',
    label: 'Untimed net',
    group: 'Edit',
    isChecked: () => Boolean(currentNet().untimed),
    run: () => setUntimed(!currentNet().untimed),
  },
];
