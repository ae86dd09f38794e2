import { create } from 'zustand';
import type { Marking, Model } from '../../core/net/model.ts';
import type { FiringRule } from '../../core/states/firingRule.ts';

/** A token game. It is no part of the document. */
export interface Game {
  model: Model;
  /** For three-phase firing its model has more places and transitions, after the net's own. */
  rule: FiringRule;
  /** The simulator decides what fires and when, and only the last firing is remembered. */
  timed?: boolean;
  /** `firings[i]` leads from `markings[i]` to `markings[i + 1]`. */
  markings: Marking[];
  firings: string[];
  /** Which of the markings is shown. */
  position: number;
  /** The firing that has just been made, or taken back. */
  move?: { firing: number; backwards: boolean };
  /** It goes on by itself: through the history to its end, or by chance. */
  running?: 'history' | 'chance';
}

/** There is a game while the page is in play mode. The rules are in `play/game.ts`, which loads on demand. */
export const usePlay = create<{ game: Game | undefined }>(() => ({ game: undefined }));

export const isPlaying = ({ game } = usePlay.getState()) => game !== undefined;

export const shownMarking = ({ game } = usePlay.getState()) => game?.markings[game.position];
