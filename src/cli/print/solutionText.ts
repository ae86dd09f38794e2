import type { Estimate, Solution } from '../../core/methods/solution.ts';
import { roundBound } from '../../core/output/estimateText.ts';
import { counted, formatNumber } from '../../core/text.ts';
import { table } from './table.ts';

const DIGITS = 6;

/** Columns by heading; one that no row fills is left out. */
type Columns<Result> = Record<string, (result: Result) => number | undefined>;

const BOUNDS: Columns<Estimate> = {
  'At least': ({ lower }) => lower && roundBound(lower, -1, DIGITS),
  'At most': ({ upper }) => upper && roundBound(upper, 1, DIGITS),
};
const INTERVAL: Columns<Estimate> = { '95 % from': ({ lower }) => lower, '95 % to': ({ upper }) => upper };

function resultTable<Result extends Estimate>(
  [kind, quantity]: [string, string],
  results: Map<string, Result>,
  ends: Columns<Estimate>,
  extra: Columns<Result> = {},
): string[] {
  if (!results.size) return [];
  const all: Columns<Result> = { [quantity]: (r) => r.value, ...ends };
  const columns = Object.entries({ ...all, ...extra }).filter(([, read]) =>
    [...results.values()].some((result) => read(result) !== undefined),
  );
  const rows = [...results].map(([name, result]) => [
    name,
    ...columns.map(([, read]) => formatNumber(read(result) ?? NaN, DIGITS)),
  ]);
  return [table([[kind, ...columns.map(([heading]) => heading)], ...rows], true)];
}

export function solutionText(solution: Solution, netName: string, time: number | undefined): string {
  const { method, kind, states, places, transitions, measures, warnings } = solution;
  const ends = kind === 'simulation' ? INTERVAL : BOUNDS;
  const facts = [
    netName,
    time === undefined ? 'long run' : `at time ${time}`,
    `${method} (${kind})`,
    states && counted(states, 'tangible state'),
  ];
  return [
    facts.filter(Boolean).join(' · '),
    ...resultTable(['Measure', 'Value'], measures, ends),
    ...resultTable(['Place', 'Mean tokens'], places, ends, {
      'Not empty': (place) => place.utilisation,
      'Waiting time': (place) => place.waitingTime,
      Turnaround: (place) => place.turnaroundTime,
    }),
    ...resultTable(['Transition', 'Throughput'], transitions, ends, {
      Utilisation: (transition) => transition.utilisation,
    }),
    ...deadlockLines(solution),
    ...warningLines(warnings),
  ].join('\n\n');
}

function deadlockLines({ timeToDeadlock }: Solution): string[] {
  if (!timeToDeadlock) return [];
  const { mean, probability } = timeToDeadlock;
  return [
    mean < Infinity
      ? `Mean time to deadlock: ${formatNumber(mean, DIGITS)}`
      : `Probability of deadlock: ${formatNumber(probability, DIGITS)}`,
  ];
}

export const warningLines = (warnings: string[]) => warnings.map((warning) => `Warning: ${warning}`);
