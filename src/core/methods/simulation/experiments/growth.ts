import type { Model } from '../../../net/model.ts';
import { placesInExpressions } from '../../../net/model.ts';
import type { Runner } from '../runner.ts';
import type { Trend } from './windows.ts';

/** Runs four times as long rise four times as far where growth is steady, and twice as far where it is diffusion. */
const STEADY_GROWTH = 3;
/** The work after which a steadily growing place is not expected to turn, though something takes from it. */
const CONVINCING_WORK = 1e6;

/** A place that is levelling off gains little in the second half of a run. */
const rises = ({ early, first, second }: Trend) => early < first && second - first > (first - early) / 4;

/** Tells places that grow without end from those that are slow to fill. */
export class Growth {
  private readonly model: Model;
  /** By place, how far it rose between the halves of the last runs. */
  private lastRise = new Map<number, number>();

  constructor(private readonly runner: Runner) {
    this.model = runner.simulator.model;
  }

  /** Among places that drift, those that rise and that no capacity or inhibitor arc lies ahead of. */
  rising(drifting: Map<number, Trend>): number[] {
    const { places, transitions } = this.model;
    const thresholds = places.map(() => 0);
    for (const { place, multiplicity } of transitions.flatMap(({ inhibitors }) => inhibitors)) {
      thresholds[place] = Math.max(thresholds[place], multiplicity.constant ?? 0);
    }
    return [...drifting].flatMap(([column, trend]) => {
      const isOpen = column < places.length && this.runner.foresight.lasting[column].most === Infinity;
      return isOpen && rises(trend) && trend.second > thresholds[column] ? [column] : [];
    });
  }

  /** Whether a place is still being emptied, which must end, and may end the growth of others. */
  isDraining(drifting: Map<number, Trend>): boolean {
    return [...drifting].some(([column, { first, second }]) => column < this.model.places.length && second < first - 1);
  }

  /** The rising places that need no longer runs to be sure of. To be called once for each length of run. */
  confirmed(drifting: Map<number, Trend>, spent: number): number[] {
    const { lastRise } = this;
    const riseOf = (place: number) => (drifting.get(place)?.second ?? 0) - (drifting.get(place)?.first ?? 0);
    const rising = this.rising(drifting);
    this.lastRise = new Map(rising.map((place) => [place, riseOf(place)]));
    if (!rising.length || this.isDraining(drifting)) return [];
    const { transitions } = this.model;
    // More tokens change nothing for a transition that has enough, unless they give it more servers or it reads them.
    const felt = new Set(transitions.flatMap(placesInExpressions));
    const taken = new Set<number>();
    for (const { inputs, servers } of transitions) {
      const isSaturable = (place: number) =>
        servers < riseOf(place) || inputs.some((arc) => !this.lastRise.has(arc.place));
      for (const { place } of inputs) (isSaturable(place) ? taken : felt).add(place);
    }
    return rising.filter((place) => {
      const isSteady = riseOf(place) > STEADY_GROWTH * (lastRise.get(place) ?? Infinity);
      return isSteady && !felt.has(place) && (!taken.has(place) || spent >= CONVINCING_WORK);
    });
  }
}
