import { SemiflowError } from '../errors.ts';
import type { Marking, ModelArc, Quantity } from '../net/model.ts';
import { listNames } from '../text.ts';
import type { FiringRule } from './firingRule.ts';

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
  const isSteady = (quantity?: Quantity) => !quantity?.reads.some((place) => grows.has(place));
  const isSteadyArc = (arc: ModelArc) => isSteady(arc.multiplicity);
  const isUntouched = (arc: ModelArc) => isSteadyArc(arc) && !grows.has(arc.place);

  const ignoresGrowth = (t: number) => {
    const { guard, weight, inputs, outputs, inhibitors } = transitions[t];
    const quantities = [guard, weight, rule.speed(t)];
    return quantities.every(isSteady) && [...inputs, ...outputs].every(isSteadyArc) && inhibitors.every(isUntouched);
  };
  const staysBlocked = (t: number, marking: Marking) => {
    const { guard, inputs, inhibitors } = transitions[t];
    const lacks = ({ place, multiplicity }: ModelArc) => marking[place] < (multiplicity.constant ?? 0);
    if (inputs.some((arc) => !grows.has(arc.place) && lacks(arc))) return true;
    if (inhibitors.some((arc) => arc.multiplicity.constant !== undefined && !lacks(arc))) return true;
    if (inputs.some(lacks)) return false;
    if (guard && isSteady(guard) && guard.at(marking) === 0) return true;
    return ignoresGrowth(t) && inputs.every((arc) => arc.multiplicity.constant !== undefined || isUntouched(arc));
  };

  return steps.every(({ marking, transition }) => {
    const rank = rule.levels.findIndex((level) => level.includes(transition));
    const rivals = rule.levels.slice(0, rank);
    return ignoresGrowth(transition) && rivals.every((level) => level.every((t) => staysBlocked(t, marking)));
  });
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
