import type { Range } from '../../numerics/statistics/intervals.ts';
import type { FiringRule } from '../../states/firingRule.ts';
import type { Columns } from './engine/tally.ts';
import { readersOf } from './engine/wiring.ts';

/** By column up to the firings, the values that the arcs alone allow it: at any time, or in the long run. */
export function structuralRanges(rule: FiringRule, columns: Columns, when: 'ever' | 'lasting'): Range[] {
  const { places, transitions } = rule.model;
  const changed = (t: number, sign: number) => {
    const pairs = rule.changes[t];
    if (pairs) return [...pairs].filter((_, at) => at % 2 === 0 && Math.sign(pairs[at + 1]) === sign);
    return transitions[t][sign > 0 ? 'outputs' : 'inputs'].map((arc) => arc.place);
  };
  const [givers, takers] = [1, -1].map((sign) =>
    readersOf(
      places.length,
      transitions.map((_, t) => changed(t, sign)),
    ),
  );

  const live = new Set<number>();
  const isFed = (place: number, by: Set<number>) => givers[place].some((t) => by.has(t));
  const canFire = (t: number) =>
    !rule.neverFires(t) &&
    transitions[t].inputs.every(({ place, multiplicity: { constant = 0 } }) => {
      return places[place].tokens >= constant || isFed(place, live);
    });
  const needers = readersOf(
    places.length,
    transitions.map(({ inputs }) => inputs.map((arc) => arc.place)),
  );
  /** Tests every transition, and again those after one that `update` says has changed. */
  const spread = (update: (t: number) => boolean) => {
    const queue = [...transitions.keys()];
    for (const t of queue) if (update(t)) queue.push(...changed(t, 1).flatMap((place) => needers[place]));
  };
  spread((t) => !live.has(t) && canFire(t) && !!live.add(t));

  // One that uses up tokens which nothing brings back for ever must stop.
  const going = new Set(live);
  const runsDry = (t: number) => !!rule.changes[t] && changed(t, -1).some((place) => !isFed(place, going));
  if (when === 'lasting') spread((t) => runsDry(t) && going.delete(t));

  return [
    ...places.map(({ tokens, capacity }, place) => ({
      least: takers[place].some((t) => live.has(t)) ? 0 : tokens,
      most: isFed(place, live) ? capacity : tokens,
    })),
    ...transitions.map(({ servers }) => ({ least: 0, most: servers })),
    ...columns.terms.map(({ letter, operand }) => {
      if (operand.constant !== undefined) return { least: operand.constant, most: operand.constant };
      if (letter !== 'E') return { least: 0, most: 1 };
      return { least: operand.expression.type === 'place' ? 0 : -Infinity, most: Infinity };
    }),
    ...transitions.map((_, t) => ({ least: 0, most: going.has(t) ? Infinity : 0 })),
  ];
}
