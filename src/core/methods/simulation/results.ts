import type { Model, ModelMeasure, Term } from '../../net/model.ts';
import { sum } from '../../numerics/arrays.ts';
import { intervalOf, type Sample } from '../../numerics/statistics/intervals.ts';
import type { MeasureResult, PlaceResult, Solution, TokenDistribution, TransitionResult } from '../solution.ts';
import type { Columns, Histograms } from './engine/tally.ts';

export type Finding = Sample | { reason: string };

/** What an experiment has found for the long run, or for one time. */
export interface Findings {
  /** Of a column up to the firings. */
  sample(column: number): Finding;
  /** Of any column. */
  mean(column: number): number;
  histograms: Histograms | undefined;
  warnings: string[];
  /** Why the numbers are no answer. */
  refusal?: string;
  timeToDeadlock?: Solution['timeToDeadlock'];
}

export const isSample = (finding: Finding): finding is Sample => 'value' in finding;

const estimateOf = ({ value, lower, upper }: Sample) => ({ value, lower, upper });

/** Of the net's own places and transitions; a three-phase net is simulated with more. */
export function nodeResults(model: Model, columns: Columns, { sample, mean, histograms }: Findings) {
  const places = model.places.map(({ name }, place): [string, PlaceResult] => {
    const finding = sample(place);
    if (!isSample(finding)) return [name, {}];
    const outflow = mean(columns.outflow + place);
    const times = histograms?.[place];
    return [
      name,
      {
        ...estimateOf(finding),
        utilisation: Math.min(1, mean(columns.inUse + place)),
        ...(outflow > 0 && { waitingTime: finding.value / outflow }),
        ...(times && { distribution: distributionOf(times) }),
      },
    ];
  });
  const transitions = model.transitions.map(({ name, delay }, t): [string, TransitionResult] => {
    const finding = sample(columns.firings + t);
    if (!isSample(finding)) return [name, {}];
    const clocks = columns.clocks + t;
    const timed = { utilisation: Math.min(1, mean(columns.inUse + clocks)), busyServers: mean(clocks) };
    return [name, { ...estimateOf(finding), ...(delay.type !== 'immediate' && timed) }];
  });
  return { places: new Map(places), transitions: new Map(transitions) };
}

function distributionOf(times: Float64Array): TokenDistribution {
  const tokens = [...times.keys()].filter((count) => times[count] > 0);
  const total = sum(times);
  return { tokens, probabilities: tokens.map((count) => times[count] / total) };
}

export function measureResult({ terms, combine }: ModelMeasure, findingOf: (term: Term) => Finding): MeasureResult {
  const findings = terms.map(findingOf);
  const missing = findings.find((finding) => !isSample(finding));
  if (missing) return missing;
  const samples = findings.filter(isSample);
  const central = combine(samples.map(({ value }) => value));
  if ('reason' in central) {
    const isUnseen = samples.some(({ value, upper }) => value === 0 && upper > 0);
    return isUnseen ? { reason: `${central.reason}, as far as the runs show` } : central;
  }
  return intervalOf(samples, (values) => {
    const result = combine(values);
    return 'value' in result ? result.value : NaN;
  });
}
