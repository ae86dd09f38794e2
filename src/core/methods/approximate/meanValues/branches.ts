import { type Distribution, distributionOf } from '../../../net/delays/distribution.ts';
import { meanOf } from '../../../net/delays/moments.ts';
import type { Marking } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import { clocksKept } from '../../../states/clocks/memory.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import { type Outcome, race } from './race.ts';

/** By transition, how long each of its clocks has run, oldest first. Exponential ones have no age to keep. */
export type Ages = Map<number, number[]>;

/** One way in which a vertex is left. */
export interface Branch {
  transition: number;
  probability: number;
  /** θ: the mean time after which it fires, given that it is first. */
  time: number;
  marking: Marking;
  ages: Ages;
}

interface Law {
  distribution: Distribution;
  mean: number;
}

/** The clocks of a transition that have the same age, from `position` in its list. */
interface Group extends Law {
  transition: number;
  position: number;
  age: number;
  count: number;
}

/** Times that differ by less than this share of a delay are one instant. */
export const SAME_INSTANT = 1e-9;
/** A clock that is less likely than this to have lasted so long ends at once. */
const OVERDUE = 1e-12;

/** Finds the branches of the probabilistic state graph. */
export class Brancher {
  /** By transition; absent for immediate and exponential ones. */
  readonly laws: (Law | undefined)[];
  private readonly firable: Int32Array;
  private readonly races = new Map<string, Outcome>();

  constructor(private readonly rule: FiringRule) {
    this.firable = new Int32Array(rule.model.transitions.length);
    this.laws = rule.model.transitions.map(({ delay }, t) => {
      const distribution = rule.speed(t) ? undefined : distributionOf(delay);
      return distribution && { distribution, mean: meanOf(delay) };
    });
  }

  branchesFrom(marking: Marking, ages: Ages): Branch[] {
    const { rule, laws } = this;
    const firable = [...this.firable.subarray(0, rule.findFirable(marking, this.firable))];
    const groups = firable.flatMap((t) => this.groupsOf(t, marking, ages));
    const memoryless = firable.filter((t) => !laws[t]);
    const rate = sum(memoryless.map((t) => rule.intensity(t, marking)));
    const branch = (transition: number, probability: number, time: number, position = -1): Branch[] =>
      probability > 0
        ? [{ transition, probability, time, ...this.after(transition, position, time, marking, ages, groups) }]
        : [];
    const shared = (probability: number, time: number) =>
      memoryless.flatMap((t) => branch(t, (probability * rule.intensity(t, marking)) / rate, time));
    if (!groups.length) return shared(1, rule.immediate[firable[0]] ? 0 : 1 / rate);

    const deadline = Math.min(...groups.map(timeLeft));
    const random = deadline > 0 ? groups.filter((group) => timeLeft(group) === Infinity) : [];
    const key = `${rate} ${deadline} ${random.map(({ transition, age, count }) => `${transition} ${age} ${count}`)}`;
    const outcome = this.races.get(key) ?? race(random, rate, deadline);
    this.races.set(key, outcome);

    const { transitions } = rule.model;
    const due = groups.filter((group) => timeLeft(group) - deadline <= SAME_INSTANT * group.mean);
    const top = Math.max(...due.map(({ transition }) => transitions[transition].priority));
    const tied = due.filter(({ transition }) => transitions[transition].priority === top);
    const weights = tied.map(({ transition, count }) => count * transitions[transition].weight.at(marking));
    return [
      ...shared(outcome.memoryless.probability, outcome.memoryless.time),
      ...random.flatMap(({ transition, position }, at) =>
        branch(transition, outcome.byContender[at].probability, outcome.byContender[at].time, position),
      ),
      ...tied.flatMap(({ transition, position }, at) =>
        branch(transition, (outcome.late * weights[at]) / sum(weights), deadline, position),
      ),
    ];
  }

  private groupsOf(transition: number, marking: Marking, ages: Ages): Group[] {
    const law = this.laws[transition];
    if (!law) return [];
    const held = ages.get(transition) ?? [];
    const running = this.rule.clocks(transition, marking);
    const groups: Group[] = [];
    for (let position = 0; position < running; position++) {
      const [age, last] = [held[position] ?? 0, groups.at(-1)];
      if (last?.age === age) last.count++;
      else groups.push({ ...law, transition, position, age, count: 1 });
    }
    return groups;
  }

  /** The approximation: every clock that ran is taken to have run for exactly `time`. */
  private after(fired: number, ended: number, time: number, before: Marking, held: Ages, running: Group[]) {
    const { rule } = this;
    const marking = before.slice();
    rule.fire(fired, before, marking);
    const lists = new Map([...held].map(([t, list]) => [t, [...list]]));
    for (const { transition, position, age, count } of running) {
      const list = lists.get(transition) ?? [];
      for (let at = position; at < position + count; at++) list[at] = age + time;
      lists.set(transition, list);
    }
    if (ended >= 0) lists.get(fired)?.splice(ended, 1);
    const isDead = lists.size > 0 && rule.findFirable(marking, this.firable) === 0;
    for (const [t, list] of lists) {
      const wanted = rule.isEnabled(t, marking) ? rule.clocks(t, marking) : 0;
      list.length = isDead ? 0 : clocksKept(rule.model.transitions[t].memory, list.length, wanted, t === fired);
    }
    return { marking, ages: tidied(lists) };
  }
}

/** Infinite while it is random. */
function timeLeft({ distribution, mean, age }: Group): number {
  const { least, most, at } = distribution;
  if (most - age <= SAME_INSTANT * mean) return 0;
  if (least === most) return most - age;
  return age > 0 && at(age).above < OVERDUE ? 0 : Infinity;
}

/** In the order of the transitions, and without new clocks, which are as good as none. */
export function tidied(ages: Iterable<[number, number[]]>): Ages {
  const trimmed = [...ages].map(([t, list]): [number, number[]] => [t, list.slice(0, list.findLastIndex(Boolean) + 1)]);
  return new Map(trimmed.filter(([, list]) => list.length > 0).sort(([a], [b]) => a - b));
}
