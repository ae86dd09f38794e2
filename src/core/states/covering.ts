import { SemiflowError } from '../errors.ts';
import type { Marking, ModelArc } from '../net/model.ts';
import { listNames } from '../text.ts';
import type { FiringRule } from './firingRule.ts';
import { Permanence } from './trends/permanence.ts';

/** A firing sequence that can be repeated for ever, and leaves more tokens each time. */
export interface Pump {
  /** The state in which it starts. */
  state: number;
  transitions: number[];
  growingPlaces: number[];
}

export interface Step {
  marking: Marking;
  transition: number;
}

/** False when no firing adds to the tokens in places without a capacity, so that no pump need be looked for. */
export function mayGrow({ changes, model }: FiringRule): boolean {
  const gain = (pairs: Int32Array) =>
    pairs.reduce(
      (sum, place, at) => sum + (at % 2 === 0 && model.places[place].capacity === Infinity ? pairs[at + 1] : 0),
      0,
    );
  return changes.some((pairs) => !pairs || gain(pairs) > 0);
}

/** The places in which `later` exceeds `earlier`; none unless it covers it. */
export function growth(earlier: Marking, later: Marking): number[] {
  for (let place = 0; place < later.length; place++) if (later[place] < earlier[place]) return [];
  return [...later.keys()].filter((place) => later[place] > earlier[place]);
}

/**
 * Whether each step can still fire with any number of extra tokens in the growing places. In a plain net it always
 * can; an inhibitor arc, a capacity, an expression or a transition that takes precedence may stop it.
 */
export function repeatsForEver(rule: FiringRule, steps: Step[], growingPlaces: number[]): boolean {
  const { places, transitions } = rule.model;
  if (growingPlaces.some((place) => places[place].capacity < Infinity)) return false;
  const grows = new Set(growingPlaces);
  const permanence = new Permanence(rule.model, growingPlaces);
  const ignoresGrowth = (t: number, marking: Marking) => {
    const { guard, weight, inputs, outputs, inhibitors } = transitions[t];
    return (
      inhibitors.every(({ place }) => !grows.has(place)) &&
      permanence.keepsTruth(guard, marking) &&
      [weight, rule.speed(t)].every((speed) => permanence.keepsSign(speed, marking)) &&
      [...inputs, ...outputs, ...inhibitors].every((arc) => permanence.keepsValue(arc.multiplicity, marking))
    );
  };
  const staysBlocked = (t: number, marking: Marking) => {
    const { guard, inputs, inhibitors } = transitions[t];
    const lacks = ({ place, multiplicity }: ModelArc) => marking[place] < (multiplicity.constant ?? 0);
    if (inputs.some((arc) => !grows.has(arc.place) && lacks(arc))) return true;
    if (inhibitors.some((arc) => arc.multiplicity.constant !== undefined && !lacks(arc))) return true;
    if (inputs.some(lacks)) return false;
    if (guard && permanence.keepsTruth(guard, marking) && guard.at(marking) === 0) return true;
    const isDecided = ({ place, multiplicity }: ModelArc) => multiplicity.constant !== undefined || !grows.has(place);
    return ignoresGrowth(t, marking) && inputs.every(isDecided);
  };
  return steps.every(({ marking, transition }) => {
    const rank = rule.levels.findIndex((level) => level.includes(transition));
    const rivals = rule.levels.slice(0, rank);
    return ignoresGrowth(transition, marking) && rivals.every((level) => level.every((t) => staysBlocked(t, marking)));
  });
}

/** Whether a pump still repeats for ever under other rates. `start` is the marking of its state. */
export function stillRepeats(rule: FiringRule, { transitions, growingPlaces }: Pump, start: Marking): boolean {
  const next = start.slice();
  const steps = transitions.map((transition): Step => {
    const marking = next.slice();
    rule.fire(transition, marking, next);
    return { marking, transition };
  });
  return repeatsForEver(rule, steps, growingPlaces);
}

export function unboundedError({ model }: FiringRule, pump: Pump): SemiflowError {
  const growing = pump.growingPlaces.map((place) => model.places[place].name);
  const firing = [...new Set(pump.transitions)].map((t) => model.transitions[t].name);
  return new SemiflowError(
    'unbounded',
    `${listNames(growing)} can grow without limit: ${listNames(firing)} can fire again and again, leaving more tokens each time. Give ${growing.length > 1 ? 'these places' : growing[0]} a capacity, or limit the tokens with a place that they return to.`,
    growing,
  );
}
