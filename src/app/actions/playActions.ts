import { isPlaying, usePlay } from '../store/play.ts';
import type { Action } from './action.ts';

export async function setPlaying(playing: boolean): Promise<void> {
  if (playing) (await import('../play/game.ts')).startGame();
  else usePlay.setState({ game: undefined });
}

export const playActions: Action[] = [
  {
    id: 'play',
    label: 'Play the token game',
    group: 'View',
    keys: ['m'],
    isChecked: () => isPlaying(),
    run: () => setPlaying(!isPlaying()),
  },
];
