import type { Transition } from '../../net/schema.ts';
import type { Draft } from './draft.ts';

export interface Moments {
  mean: number;
  variance: number;
}

const STEPS = 4000;
const rounded = (value: number) => Number(value.toPrecision(6));

/** Stands a delay of ours in for a `kind` that we lack, and reports it. */
export function fitDelay(draft: Draft, transition: Transition, kind: string, { mean, variance }: Moments): void {
  const [shape, rate] = [mean ** 2 / variance, mean / variance];
  const isFixed = mean >= 0 && Number.isFinite(mean) && Math.abs(variance) <= 1e-12 * mean ** 2;
  if (isFixed) transition.delay = { type: 'deterministic', value: mean };
  else if (shape > 0 && rate > 0 && Number.isFinite(shape + rate)) {
    transition.delay = { type: 'gamma', shape: rounded(shape), rate: rounded(rate) };
  } else {
    draft.dropTiming(kind, transition);
    return;
  }
  const standIn = isFixed ? 'A fixed delay' : 'A gamma delay';
  draft.report.lose(
    `Semiflow has no ${kind} delay. ${standIn} of the same mean and variance stands in for`,
    transition.name,
  );
}

export function momentsOfSamples(samples: number[]): Moments {
  const average = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const mean = average(samples);
  return { mean, variance: average(samples.map((value) => (value - mean) ** 2)) };
}

export function momentsOfTriangle(min: number, max: number): Moments {
  return { mean: (min + max) / 2, variance: (max - min) ** 2 / 24 };
}

/** Of a density in pieces, by the midpoint rule. It need not be normalised, and a piece may have no end. */
export function momentsOfDensity(pieces: { from: number; to: number; density(x: number): number }[]): Moments {
  let [mass, first, second] = [0, 0, 0];
  for (const { from, to, density } of pieces) {
    for (let step = 0.5; step < STEPS; step++) {
      const u = step / STEPS;
      const [x, width] = to === Infinity ? [from + u / (1 - u), (1 - u) ** -2] : [from + u * (to - from), to - from];
      const share = density(x) * width;
      mass += share;
      first += share * x;
      second += share * x * x;
    }
  }
  return { mean: first / mass, variance: second / mass - (first / mass) ** 2 };
}
