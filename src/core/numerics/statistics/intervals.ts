import { sum } from '../arrays.ts';

/** Runs are dealt to this many groups. The groups' means are independent, alike, and nearly normal. */
export const GROUPS = 32;
/** The 97.5 % point of Student's t with `GROUPS - 1` degrees of freedom. */
export const STUDENT = 2.0395134464;
/** An event that is due this many times goes unseen with probability 2.5 %. */
export const UNSEEN = -Math.log(0.025);
/** A spread below this share of the value is rounding. */
const ROUNDING = 1e-11;

export interface Interval {
  value: number;
  lower: number;
  upper: number;
}

export interface Range {
  least: number;
  most: number;
}

/** What the groups say of one quantity. */
export interface Sample extends Interval {
  /** By group, its mean less `value`. */
  deviations: Float64Array;
  /** How far the truth may lie below and above for reasons that the deviations do not show. */
  slack: [number, number];
  /** No two groups differ: what would move it may be too rare to have been seen. */
  unvaried: boolean;
}

export const meanOfGroups = (means: ArrayLike<number>) => sum(means) / GROUPS;

export function standardError(means: Float64Array): number {
  const mean = meanOfGroups(means);
  return Math.sqrt(sum(means.map((value) => (value - mean) ** 2)) / (GROUPS - 1) / GROUPS);
}

export function certain(value: number): Sample {
  return { value, lower: value, upper: value, deviations: new Float64Array(GROUPS), slack: [0, 0], unvaried: false };
}

/**
 * Student's 95 % interval, stretched away from a near end of the range: a mean that rests on k events is skewed as a
 * Poisson count of k is. `unseen` is how far an event that no run met could move it; `doubt` widens it in any case.
 */
export function sampleOf(means: Float64Array, { least, most }: Range, unseen: number, doubt = [0, 0]): Sample {
  if (least === most) return certain(least);
  const value = Math.min(most, Math.max(least, meanOfGroups(means)));
  const error = standardError(means);
  const unvaried = error <= ROUNDING * Math.abs(value);
  const skew = (room: number) => (unvaried ? unseen : (UNSEEN * error ** 2) / Math.max(room, error));
  const below = Math.min(value - least, skew(most - value) + doubt[0]);
  const above = Math.min(most - value, skew(value - least) + doubt[1]);
  return {
    value,
    lower: Math.max(least, value - Math.hypot(STUDENT * error, below)),
    upper: Math.min(most, value + Math.hypot(STUDENT * error, above)),
    deviations: means.map((mean) => mean - value),
    slack: [below, above],
    unvaried,
  };
}

/**
 * The 95 % interval of a function of quantities, which may be correlated; it gives NaN where it has no value.
 * This is the delta method with steps of the size of the error itself, so it needs no derivative and sees a jump.
 */
export function intervalOf(samples: Sample[], apply: (values: number[]) => number): Interval {
  const values = samples.map((sample) => sample.value);
  const value = apply(values);
  const change = (to: number) => (to === value ? 0 : to - value);
  /** How far it falls and rises as one quantity moves between two ends. It is unbounded toward an end without a value. */
  const reach = (at: number, ends: number[]) => {
    const [a, b] = ends.map((end) => change(apply(values.with(at, end))));
    const changes = Number.isNaN(a + b) ? [a, b].flatMap((c) => (Number.isNaN(c) ? unbounded(a || b) : c)) : [a, b];
    return [-Math.min(0, ...changes), Math.max(0, ...changes)];
  };
  const between = ([below, above]: number[]) => ({
    value,
    lower: Number.isFinite(value) ? value - below : value,
    upper: Number.isFinite(value) ? value + above : value,
  });
  if (samples.length === 1) return between(reach(0, [samples[0].lower, samples[0].upper]));

  const nudged = Float64Array.from({ length: GROUPS }, (_, group) =>
    change(apply(samples.map((sample) => sample.value + sample.deviations[group] / Math.sqrt(GROUPS)))),
  );
  const spread = STUDENT * standardError(nudged) * Math.sqrt(GROUPS);
  const slacks = samples.map(({ value, slack }, at) => reach(at, [value - slack[0], value + slack[1]]));
  const half = (side: number) => Math.hypot(spread, ...slacks.map((slack) => slack[side]));
  return between([0, 1].map((side) => (Number.isNaN(spread) ? Infinity : half(side))));
}

const unbounded = (other: number) => (other ? [-Math.sign(other) * Infinity] : [-Infinity, Infinity]);
