import type { Failure } from '../errors.ts';

export type Kind = 'exact' | 'bounds' | 'approximation' | 'simulation';

/** What a method cannot give is left out. */
export interface Estimate {
  value?: number;
  lower?: number;
  upper?: number;
}

/** The estimate itself is of the mean number of tokens. */
export interface PlaceResult extends Estimate {
  /** The probability that the place is not empty. */
  utilisation?: number;
  /** The mean time that a token stays, by Little's law. Absent when no token passes. */
  waitingTime?: number;
  /** In three phases, the mean time between two visits of one token, where the place lies on one circuit of tokens. */
  turnaroundTime?: number;
  distribution?: TokenDistribution;
}

/** `probabilities[i]` belongs to `tokens[i]`; counts rise, and those that never occur are left out. */
export interface TokenDistribution {
  tokens: number[];
  probabilities: number[];
}

/** The estimate itself is of the throughput. */
export interface TransitionResult extends Estimate {
  /** The probability that at least one of its clocks runs. Absent for immediate transitions. */
  utilisation?: number;
  /** The mean number of its clocks that run. */
  busyServers?: number;
}

export interface MeasureResult extends Estimate {
  /** Why there is no number. */
  reason?: string;
}

/** Plain data that explains a solution. Each method declares its own entry, beside its code. */
// biome-ignore lint/suspicious/noEmptyInterface: methods extend it by declaration merging
export interface Explanations {}

/** Plain data, keyed by the net's own names. */
export interface Solution {
  method: string;
  /** The method's title from the list, which `solve` fills in. */
  title?: string;
  kind: Kind;
  /** Tangible states of the largest chain that was solved. */
  states?: number;
  /** The estimated relative error of an exact method's numerics. */
  accuracy?: number;
  places: Map<string, PlaceResult>;
  transitions: Map<string, TransitionResult>;
  measures: Map<string, MeasureResult>;
  /** Present when the net can die. The mean is infinite when it may also live on. */
  timeToDeadlock?: { mean: number; probability: number };
  /** Why no exact method answered, when this one was chosen automatically. The first warning tells the same. */
  insteadOfExact?: Failure;
  warnings: string[];
  explanation?: Partial<Explanations>;
}

/** Names one number of a solution: a place's mean tokens, a transition's throughput, or a measure. */
export interface ResultRef {
  kind: 'place' | 'transition' | 'measure';
  name: string;
}

export function estimateOf(solution: Solution, { kind, name }: ResultRef): MeasureResult | undefined {
  return solution[`${kind}s`].get(name);
}
