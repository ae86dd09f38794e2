import { OMEGA } from '../../../core/states/behaviour/coverability.ts';
import { showTrace } from '../../play/game.ts';
import { compiledOf } from '../../store/compiled.ts';
import { currentNet } from '../../store/document.ts';
import { shownMarking, usePlay } from '../../store/play.ts';
import { inquire } from '../../workers/inquiry.ts';

/** Puts a state's marking on the net, with a shortest way there as the game's history. */
export async function showState(state: number): Promise<void> {
  const asked = compiledOf(currentNet());
  const outcome = await inquire('trace', { state })?.outcome;
  if (outcome?.status === 'done' && asked === compiledOf(currentNet())) showTrace(outcome.answer);
}

/** Tells whether a marking is the one on the net. */
export function useIsShown(): (marking: number[]) => boolean {
  const shown = usePlay(shownMarking);
  return (marking) => !!shown && marking.every((tokens, place) => tokens === shown[place]);
}

export const tokensText = (tokens: number) => (tokens === OMEGA ? 'ω' : String(tokens));
