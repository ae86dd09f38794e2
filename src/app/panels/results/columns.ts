import type { Estimate, PlaceResult, TransitionResult } from '../../../core/methods/solution.ts';
import type { Aspect } from '../explain/explained.ts';

export type NodeResult = PlaceResult & TransitionResult;

/** One quantity that is known of each place, or of each transition. */
export interface Column {
  title: string;
  meaning: string;
  /** The value that fills a bar, where it is not the column's largest. */
  whole?: number;
  /** Absent for the mean tokens and the throughput. */
  aspect?: Aspect;
  of(result: NodeResult | undefined): Estimate | undefined;
}

const plain = (aspect: Aspect & keyof NodeResult) => ({
  aspect,
  of: (result: NodeResult | undefined) => (result?.[aspect] === undefined ? undefined : { value: result[aspect] }),
});

export const PLACE_COLUMNS: Column[] = [
  { title: 'Mean tokens', meaning: 'The mean number of tokens', of: (result) => result },
  { title: 'Utilisation', meaning: 'The probability that it is not empty', whole: 1, ...plain('utilisation') },
  { title: 'Waiting time', meaning: 'The mean time that a token stays', ...plain('waitingTime') },
];

export const THREE_PHASE_PLACE_COLUMNS: Column[] = [
  ...PLACE_COLUMNS,
  { title: 'Turnaround time', meaning: 'The mean time between two visits of one token', ...plain('turnaroundTime') },
];

export const TRANSITION_COLUMNS: Column[] = [
  { title: 'Throughput', meaning: 'Firings per unit of time', of: (result) => result },
  { title: 'Utilisation', meaning: 'The probability that it is at work', whole: 1, ...plain('utilisation') },
  { title: 'Busy servers', meaning: 'The mean number of its servers at work', ...plain('busyServers') },
];

/** One number to sort by and to draw. */
export const sizeOf = (estimate: Estimate | undefined) => estimate?.value ?? estimate?.upper ?? estimate?.lower ?? 0;
