import { SemiflowError } from '../../../errors.ts';
import { meanOf } from '../../../net/delays/moments.ts';
import { describeMarking, type Marking, ownModelOf, placesInExpressions } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import { counted, listNames } from '../../../text.ts';
import { placesRead } from './wiring.ts';

/** A search for a way out may handle this many token counts in all. */
const SEARCH_WORK = 1_000_000;
/** Firings at one instant: when the first look for a trap is taken, and when the run is given up. */
const STREAK = { firstLook: 1000, most: 2_000_000, mostPerToken: 100 };

/** Looks into long streaks of firings at one instant. It calls one a trap only when it has proved that. */
export class ZeroTimeWatch {
  /** The length of streak at which to call `inspect`. */
  patience = STREAK.firstLook;
  private lastLook: Float64Array | undefined;

  constructor(private readonly rule: FiringRule) {}

  /** `mayBeDue` says whether a clock of a transition with a positive delay could end at this instant. */
  inspect(marking: Marking, firings: Float64Array, mayBeDue: (t: number) => boolean): void {
    const { rule, lastLook, patience } = this;
    const { places, transitions } = rule.model;
    const own = ownModelOf(rule.model).transitions;
    const namesOf = (list: number[]) => {
      const named = list.filter((t) => t < own.length);
      return (named.length ? named : list).map((t) => transitions[t].name);
    };
    const active = [...transitions.keys()].filter((t) => !rule.neverFires(t) && (takesNoTime(rule, t) || mayBeDue(t)));
    const trapped = closedCircle(rule, marking, active) ?? everEnabled(rule, marking, active);
    if (trapped) {
      const names = namesOf(trapped);
      const [verb, which] = names.length > 1 ? ['fire', 'one of them'] : ['fires', 'it'];
      const message = `${listNames(names)} ${verb} for ever without time passing. Give ${which} a delay, or add a way out.`;
      throw new SemiflowError('timeless-trap', message, names);
    }
    if (lastLook && patience >= STREAK.most + STREAK.mostPerToken * sum(places.map(({ tokens }) => tokens))) {
      const names = namesOf(active.filter((t) => firings[t] !== lastLook[t]));
      const message = `${listNames(names)} fired ${counted(patience, 'time')} without time passing, up to ${describeMarking(places, marking)}, and may never stop. Add a delay, or a way out.`;
      throw new SemiflowError('limit', message, names);
    }
    this.lastLook = firings.slice();
    this.patience *= 2;
  }
}

const takesNoTime = ({ model }: FiringRule, t: number) => meanOf(model.transitions[t].delay) === 0;

/** Those that may fire next at this instant; none unless one of them has to. */
function contenders(rule: FiringRule, marking: Marking, active: number[]): number[] {
  const { transitions } = rule.model;
  for (const level of rule.levels.filter(([t]) => rule.immediate[t])) {
    const firable = [...level].filter((t) => rule.isEnabled(t, marking) && rule.intensity(t, marking) > 0);
    if (firable.length) return firable;
  }
  const enabled = active.filter((t) => !rule.immediate[t] && rule.isEnabled(t, marking));
  const highest = Math.max(...enabled.filter((t) => takesNoTime(rule, t)).map((t) => transitions[t].priority));
  return highest === -Infinity ? [] : enabled.filter((t) => transitions[t].priority >= highest);
}

/** The transitions that fire, if time can pass in no marking that they reach. Places that none reads are left out. */
function closedCircle(rule: FiringRule, start: Marking, active: number[]): number[] | undefined {
  const { model } = rule;
  const read = [...new Set(active.flatMap((t) => placesRead(model, model.transitions[t])))];
  const keyOf = (marking: Marking) => read.map((place) => marking[place]).join();
  const reached = new Map([[keyOf(start), start]]);
  const fired = new Set<number>();
  for (const marking of reached.values()) {
    const firable = contenders(rule, marking, active);
    if (!firable.length || reached.size * (50 + start.length + active.length) > SEARCH_WORK) return undefined;
    for (const t of firable) {
      const next = marking.slice();
      rule.fire(t, marking, next);
      fired.add(t);
      if (!reached.has(keyOf(next))) reached.set(keyOf(next), next);
    }
  }
  return [...fired].sort((a, b) => a - b);
}

/** The transitions that take no time and that nothing can disable at this instant, if there are any. */
function everEnabled(rule: FiringRule, marking: Marking, active: number[]): number[] | undefined {
  const { model } = rule;
  const [falling, rising] = [new Set<number>(), new Set<number>()];
  for (const t of active) {
    const changes = rule.changes[t] ?? [];
    for (let at = 0; at < changes.length; at += 2) (changes[at + 1] < 0 ? falling : rising).add(changes[at]);
    if (rule.changes[t]) continue;
    for (const { place } of model.transitions[t].inputs) falling.add(place);
    for (const { place } of model.transitions[t].outputs) rising.add(place);
  }
  const stuck = active.filter((t) => {
    const transition = model.transitions[t];
    const limited = transition.outputs.filter(({ place }) => model.places[place].capacity < Infinity);
    return (
      takesNoTime(rule, t) &&
      !transition.inputs.some(({ place }) => falling.has(place)) &&
      ![...transition.inhibitors, ...limited].some(({ place }) => rising.has(place)) &&
      !placesInExpressions(transition).some((place) => falling.has(place) || rising.has(place)) &&
      rule.isEnabled(t, marking) &&
      rule.intensity(t, marking) > 0
    );
  });
  return stuck.length ? stuck : undefined;
}
