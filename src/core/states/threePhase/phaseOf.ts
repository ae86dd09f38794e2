import { type Model, ownModelOf } from '../../net/model.ts';

/** What a transition of the model that the firing rule runs means to the user. */
export interface Phase {
  /** An index of the net's own transitions. */
  transition: number;
  /** A timed transition of a three-phase net takes its tokens at its `start`, and gives them at its `end`. */
  phase: 'whole' | 'start' | 'end';
}

/** Undefined for the transition that only keeps the books of three-phase firing. */
export function phaseOf(model: Model, t: number): Phase | undefined {
  const firingPlaces = model.threePhase?.firingPlaces ?? [];
  if (t < ownModelOf(model).transitions.length) return { transition: t, phase: firingPlaces[t] >= 0 ? 'end' : 'whole' };
  const started = model.transitions[t].outputs.map(({ place }) => firingPlaces.indexOf(place)).find((own) => own >= 0);
  return started === undefined ? undefined : { transition: started, phase: 'start' };
}

/** By transition of the net, its firings in progress in a marking of this model. Absent under atomic firing. */
export function firingsIn({ threePhase }: Model, marking: ArrayLike<number>): number[] | undefined {
  return threePhase?.firingPlaces.map((place) => (place < 0 ? 0 : marking[place]));
}
