import { MAX_TOKENS } from '../net/binding/ranges.ts';
import type { Marking } from '../net/model.ts';
import { sum } from '../numerics/arrays.ts';
import { clockedTransitions } from './behaviour/caveats.ts';
import type { FiringRule } from './firingRule.ts';

/** A transition that can fire next. */
export interface Option {
  transition: number;
  name: string;
  /** Of being next. Absent where the marking alone does not tell. */
  chance?: number;
}

export function optionsIn(rule: FiringRule, marking: Marking): Option[] {
  const { net, transitions } = rule.model;
  const room = new Int32Array(transitions.length);
  const firable = [...room.subarray(0, rule.findFirable(marking, room))];
  const clocked = new Set(clockedTransitions(rule.model));
  const isRace = net.firing === 'atomic' && firable.every((t) => !clocked.has(transitions[t].name));
  const hasChances = !rule.untimed && (isRace || firable.length === 1);
  const intensities = firable.map((t) => rule.intensity(t, marking));
  const total = sum(intensities);
  return firable.map((transition, at) => ({
    transition,
    name: transitions[transition].name,
    chance: hasChances ? intensities[at] / total : undefined,
  }));
}

/** The marking after a firing; undefined when that transition cannot be next. */
export function afterFiring(rule: FiringRule, marking: Marking, name: string): Marking | undefined {
  const option = optionsIn(rule, marking).find((candidate) => candidate.name === name);
  if (!option) return undefined;
  const next = marking.slice();
  rule.fire(option.transition, marking, next);
  return next.every((tokens) => tokens <= MAX_TOKENS) ? next : undefined;
}

/** The option that a uniform number from [0, 1) picks: by chance where that is known, else evenly. */
export function drawOption(options: Option[], uniform: number): Option | undefined {
  let left = uniform;
  for (const option of options) {
    left -= option.chance ?? 1 / options.length;
    if (left < 0) return option;
  }
  return options.at(-1);
}
