// Little's law ties a transition's busy clocks to its throughput: busy = throughput × clock time spent for each firing.
// That time is the mean delay only while no clock is discarded, or while the delay has no memory.
import { meanOf } from '../../../net/delays/moments.ts';
import type { Model, ModelDelay } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import { ANYTHING, exactly, type Interval, rangeOf, reciprocal } from '../intervals.ts';
import { type Enablings, effectsOf } from './enabling.ts';

/** By timed transition: the range of the clock time that it spends for each firing. */
export function serviceTimes(model: Model, enablings: Enablings): Interval[] {
  const isPreempted = preemption(enablings);
  const placeIndex = new Map(model.places.map(({ name }, p) => [name, p]));
  return model.transitions.map(({ delay, memory }, t) => {
    const { clocks, needs } = enablings.transitions[t];
    const mean = meanOf(delay);
    if (delay.type === 'exponential' && Number.isNaN(mean)) {
      if (memory === 'repeat') return { lower: 0, upper: Infinity };
      const rate = rangeOf(delay.rate.expression, (leaf) => {
        if (leaf.type === 'parameter') return exactly(model.parameters.get(leaf.name) ?? NaN);
        const p = leaf.type === 'place' ? placeIndex.get(leaf.name) : undefined;
        if (p === undefined) return ANYTHING;
        const { lower, upper } = enablings.tokens[p];
        return { lower: Math.min(upper, Math.max(lower, needs.get(p) ?? 0)), upper };
      });
      return rate.upper > 0 ? reciprocal({ ...rate, lower: Math.max(0, rate.lower) }) : { lower: 0, upper: Infinity };
    }
    const isKept = memory === 'age' ? clocks === 1 || !isPreempted(t) : memory !== 'resample' && !isPreempted(t);
    if (isKept || (delay.type === 'exponential' && memory !== 'repeat')) return exactly(mean);
    // A repeated delay is run in full once, and perhaps in part before.
    if (isNewBetterThanUsed(delay) || (memory === 'repeat' && clocks === 1)) return { lower: mean, upper: Infinity };
    const hazard = hazardOf(delay);
    return reciprocal(memory === 'repeat' ? { ...hazard, lower: 0 } : hazard);
  });
}

/** A clock that has run for a while has, on average, no longer to go than a new one; discarding it only wastes time. */
function isNewBetterThanUsed(delay: ModelDelay): boolean {
  if (delay.type === 'gamma' || delay.type === 'weibull') return delay.shape >= 1;
  return ['exponential', 'deterministic', 'erlang', 'uniform', 'normal'].includes(delay.type);
}

/** The rate at which a running clock ends, whatever its age. */
function hazardOf(delay: ModelDelay): Interval {
  const span = (rates: number[]) => ({ lower: Math.max(0, Math.min(...rates)), upper: Math.max(...rates) });
  if (delay.type === 'hyperexponential') return span(delay.rates);
  return delay.type === 'phase-type' ? span(delay.generator.map((row) => -sum(row))) : { lower: 0, upper: Infinity };
}

/** Whether some firing may take a running clock from a transition. */
function preemption({ transitions, tokens }: Enablings): (t: number) => boolean {
  const [takers, givers] = [tokens.map((): number[] => []), tokens.map((): number[] => [])];
  transitions.forEach((enabling, t) => {
    for (const effect of effectsOf(enabling))
      for (const [p, change] of effect) (change < 0 ? takers : givers)[p].push(t);
  });
  return (t) => {
    const { isPlain, needs, ceilings, clocks } = transitions[t];
    return (
      !isPlain ||
      [...needs.keys()].some((p) => takers[p].some((other) => other !== t)) ||
      [...ceilings.keys()].some((p) => givers[p].some((other) => other !== t || clocks > 1))
    );
  };
}
