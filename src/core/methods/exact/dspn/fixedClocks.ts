import { eventsToCount } from '../../../numerics/transient/poissonClock.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import type { Task } from '../../../task.ts';
import type { RatedGraph } from '../../stateSpace.ts';

/** A fixed delay, and the way in which its subordinated chain is followed. */
export interface FixedClock {
  transition: number;
  name: string;
  delay: number;
  by: 'uniformisation' | 'squaring';
  /** The rate of the Poisson process that uniformises the subordinated chain. */
  pace: number;
  /** Its events beyond this many are no longer told apart. 0 for squaring. */
  last: number;
}

/** Lets every state stay put at some events, so that each can be met at every later count. */
const PACE_MARGIN = 1.02;
/** Building and solving for one state of a sparse chain takes as long as this many multiplications. */
const STATE_COST = 5000;
const ALWAYS_COUNTED = 100;

/** The transitions with a fixed delay that can ever run. */
export function fixedTransitions(rule: FiringRule): Pick<FixedClock, 'transition' | 'name' | 'delay'>[] {
  return rule.model.transitions.flatMap(({ name, delay }, transition) =>
    delay.type === 'deterministic' && !rule.neverFires(transition) ? [{ transition, name, delay: delay.value }] : [],
  );
}

/** With, by state, the total rate of its exponential moves. */
export async function fixedClocksOf({ rule, builder, rating }: RatedGraph, task: Task) {
  const { size, start, label, labels } = builder.states;
  const { transitions } = rule.model;
  const leaving = new Float64Array(size);
  const subordinated = transitions.map(() => ({ states: 0, fastest: 0 }));
  await task.inChunks(size, (from, to) => {
    for (let state = from; state < to; state++) {
      let running: (typeof subordinated)[number] | undefined;
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        const { transition } = labels[label[edge]];
        if (transitions[transition].delay.type === 'deterministic') running = subordinated[transition];
        else leaving[state] += rating.intensities[label[edge]];
      }
      if (!running) continue;
      running.states++;
      running.fastest = Math.max(running.fastest, leaving[state]);
    }
  });
  const clocks = fixedTransitions(rule).map((fixed): FixedClock => {
    const { states, fastest } = subordinated[fixed.transition];
    const pace = PACE_MARGIN * fastest;
    const last = eventsToCount(pace * fixed.delay);
    const isStiff = last > ALWAYS_COUNTED && (last - states) * STATE_COST > 2 * states ** 2 * Math.log2(last);
    // A clock that waits is not timed by the subordinated chain alone.
    const squares = isStiff && transitions[fixed.transition].memory !== 'age';
    return squares ? { ...fixed, by: 'squaring', pace, last: 0 } : { ...fixed, by: 'uniformisation', pace, last };
  });
  return { clocks, leaving };
}
