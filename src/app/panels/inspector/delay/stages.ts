import type { Amount, Delay, Net } from '../../../../core/net/schema.ts';
import { constantOf } from '../../../ui/fields/amounts.ts';

export type Staged = Extract<Delay, { type: 'hyperexponential' | 'phase-type' }>;

/** An Erlang delay of more stages is not written out as a generator. */
const MOST_WRITTEN = 12;

export const startsOf = (delay: Staged) => (delay.type === 'phase-type' ? delay.initial : delay.probabilities);

const negative = (rate: Amount) => (typeof rate === 'number' ? -rate : `-(${rate})`);

/** The very same distribution, for an Erlang or hyperexponential delay. */
export function asPhaseType(delay: Delay, { parameters }: Net): Delay | undefined {
  const type = 'phase-type';
  if (delay.type === 'hyperexponential') {
    const generator = delay.rates.map((rate, i) => delay.rates.map((_, j) => (i === j ? negative(rate) : 0)));
    return { type, initial: delay.probabilities, generator };
  }
  const length = delay.type === 'erlang' ? Math.round(constantOf(delay.stages, parameters) ?? NaN) : NaN;
  if (delay.type !== 'erlang' || !(length <= MOST_WRITTEN)) return undefined;
  const row = (first: number, values: Amount[]) => Array.from({ length }, (_, at) => values[at - first] ?? 0);
  const generator = Array.from({ length }, (_, stage) => row(stage, [negative(delay.rate), delay.rate]));
  return { type, initial: row(0, [1]), generator };
}

/** Gives every list an entry for each stage, which a file may have failed to do. */
export function withStages(delay: Staged, length: number): Staged {
  const filled = (list: Amount[] = [], fresh: (at: number) => Amount) =>
    Array.from({ length }, (_, at) => list[at] ?? fresh(at));
  const starts = filled(startsOf(delay), () => (length === 1 ? 1 : 0));
  if (delay.type === 'hyperexponential')
    return { ...delay, probabilities: starts, rates: filled(delay.rates, () => 1) };
  const generator = starts.map((_, i) => filled(delay.generator[i], (j) => (i === j ? -1 : 0)));
  return { ...delay, initial: starts, generator };
}

/** The first stage that remains inherits its probability, and what led to it ends the delay instead. */
export function withoutStage(faulty: Staged, stage: number): Staged {
  const delay = withStages(faulty, startsOf(faulty).length);
  const lost = startsOf(delay)[stage];
  const starts = startsOf(delay).toSpliced(stage, 1);
  const sum = `${starts[0]} + ${lost}`;
  const value = constantOf(sum);
  if (lost !== 0) starts[0] = value === undefined ? sum : Number(value.toPrecision(14));
  if (delay.type === 'hyperexponential') {
    return { ...delay, probabilities: starts, rates: delay.rates.toSpliced(stage, 1) };
  }
  const generator = delay.generator.toSpliced(stage, 1).map((row) => row.toSpliced(stage, 1));
  return { ...delay, initial: starts, generator };
}
