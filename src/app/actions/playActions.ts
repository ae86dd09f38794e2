import type { Net } from '../../core/net/schema.ts';
import { currentNet, edit } from '../store/document.ts';
import { isPlaying, usePlay } from '../store/play.ts';
import type { Action } from './action.ts';

export async function setPlaying(playing: boolean): Promise<void> {
  if (playing) (await import('../play/game.ts')).startGame();
  else usePlay.setState({ game: undefined });
}

export function setUntimed(untimed: boolean): void {
  edit((draft) => (untimed ? Object.assign(draft, { untimed }) : delete draft.untimed));
}

export const setFiring = (firing: Net['firing']) => edit((draft) => Object.assign(draft, { firing }));

export const playActions: Action[] = [
  {
    id: 'play',
    label: 'Play the token game',
    group: 'View',
    keys: ['m'],
    isChecked: () => isPlaying(),
    run: () => setPlaying(!isPlaying()),
  },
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
