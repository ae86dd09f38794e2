import { create } from 'zustand';
import { firingsIn } from '../../../core/states/threePhase/phaseOf.ts';
import type { StateFacts } from '../../../core/states/views/stateView.ts';
import { showSolvedTrace } from '../../play/game.ts';
import { compiledOf } from '../../store/compiled.ts';
import { currentNet } from '../../store/document.ts';
import { shownMarking, usePlay } from '../../store/play.ts';
import { inquire } from '../../workers/inquiry.ts';

/** States that differ only in their stages look alike on the net, so the one that was chosen is remembered. */
const useChosen = create<{ state?: number; marking?: Int32Array }>(() => ({}));

/** Puts a state's marking on the net, with a shortest way there as the game's history. */
export async function showState(state: number): Promise<void> {
  const asked = compiledOf(currentNet());
  const outcome = await inquire('trace', { state })?.outcome;
  if (outcome?.status !== 'done' || asked !== compiledOf(currentNet())) return;
  showSolvedTrace(outcome.answer);
  useChosen.setState({ state, marking: shownMarking() });
}

/** The marking on the net, and its state if it was chosen as one. A timed run is followed only while it rests. */
export function useShownState(): { marking?: Int32Array; state?: number } {
  const marking = usePlay((play) => (play.game?.timed && play.game.running ? undefined : shownMarking(play)));
  const chosen = useChosen();
  return chosen.marking === marking ? chosen : { marking };
}

/** Tells whether a state is the one on the net. */
export function useIsShown(): (facts: StateFacts) => boolean {
  const shown = useShownState();
  const model = usePlay(({ game }) => game?.rule.model);
  const inProgress = model && shown.marking && firingsIn(model, shown.marking);
  return ({ state, marking, firings, stages }) =>
    marking.every((tokens, place) => tokens === shown.marking?.[place]) &&
    !!shown.marking &&
    String(firings) === String(inProgress) &&
    (!stages || (shown.state ?? state) === state);
}
