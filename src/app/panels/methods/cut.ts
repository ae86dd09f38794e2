import { useState } from 'react';
import { currentNet } from '../../store/document.ts';
import { useMethodChoice } from '../../store/methodChoice.ts';
import { useTrials } from '../../store/trials.ts';
import { decompositionOf } from './found.ts';

/** Without places, the method proposes a cut again. */
export function pickCut(id: string, places: string[] | undefined): void {
  useMethodChoice.setState(({ cuts }) => ({ cuts: { ...cuts, [id]: places } }));
}

/** The cut of a decomposition as the user has it. Half-way to another it is no cut, and the method says why. */
export function useCut(id: string) {
  const picked = useMethodChoice(({ cuts }) => cuts[id]);
  const found = useTrials(({ trials }) => decompositionOf(trials.get(id)?.unsettled ?? trials.get(id)?.solution));
  // A cut that is refused comes with no findings, and the candidates must stay.
  const [known, setKnown] = useState(found);
  if (found && found !== known) setKnown(found);
  const cut = picked ?? known?.cut ?? [];
  const toggle = (name: string) => {
    const present = new Set(currentNet().places.map((place) => place.name));
    const others = cut.filter((other) => other !== name && present.has(other));
    pickCut(id, cut.includes(name) ? others : [...others, name]);
  };
  return { cut, candidates: known?.candidates, toggle };
}
